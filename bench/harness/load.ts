// The load shares its cores with the server, so it does as little as it can for each message.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { AGENT, API_KEY } from '../../tests/support/mailstead.ts';
import { dialSmtp, type SmtpSession } from '../../tests/support/smtp.ts';
import { until } from '../../tests/support/until.ts';

const CONNECTIONS = 20;
const WORDS = `the of and to in for on with we you your our is are will be have this that from
  order invoice meeting report delivery schedule account payment project review question update
  please thanks attached confirm tomorrow morning quarter customer shipping address number team
  budget contract draft estimate feedback holiday launch notes office proposal receipt summary`.split(
  /\s+/,
);

/** Park and Miller's generator, so that every run sends the same prose. */
let seed = 1;
const nextWord = () => WORDS[(seed = (seed * 48271) % 2147483647) % WORDS.length];

const BODIES = Array.from({ length: 100 }, () => {
  const lines = Array.from({ length: 26 }, () => Array.from({ length: 10 }, nextWord).join(' '));
  return [
    '--part\r\nContent-Type: text/plain; charset=utf-8\r\n',
    ...lines,
    '--part\r\nContent-Type: text/html; charset=utf-8\r\n',
    ...lines.map((line) => `<p>${line}</p>`),
    '--part--\r\n',
  ].join('\r\n');
});
let written = 0;

/** A new message of 4 KB, in text and HTML. No line starts with a dot. */
export function letter(headers: Record<string, string> = {}) {
  const all = {
    From: 'Ada Lovelace <ada@example.com>',
    To: AGENT,
    Subject: `Order ${++written}`,
    Date: new Date().toUTCString(),
    'Message-ID': `<${randomUUID()}@example.com>`,
    'MIME-Version': '1.0',
    'Content-Type': 'multipart/alternative; boundary=part',
    ...headers,
  };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  return `${lines.join('')}\r\n${BODIES[written % BODIES.length]}`;
}

/** Sends one message, and throws unless it is accepted. `onEnd` runs just before its last byte leaves. */
export async function submit(session: SmtpSession, message: string, onEnd?: () => void) {
  let reply = await session.begin();
  if (reply.startsWith('354')) {
    onEnd?.();
    session.write(`${message}.\r\n`);
    reply = await session.reply();
  }
  if (!reply.startsWith('250')) throw new Error(`A message was refused: ${reply}`);
}

/** Runs `work` on each of several greeted connections at once. */
export async function onConnections(
  server: { smtpPort: number },
  work: (session: SmtpSession, index: number) => Promise<void>,
  connections = CONNECTIONS,
) {
  await Promise.all(
    Array.from({ length: connections }, async (_, index) => {
      const session = await dialSmtp(server);
      await session.greet();
      await work(session, index).finally(session.quit);
    }),
  );
}

/** Sends over 20 connections as fast as the server accepts, up to either limit. Resolves to the count. */
export async function flood(
  server: { smtpPort: number },
  { seconds = Infinity, messages = Infinity }: { seconds?: number; messages?: number },
  next: () => string = letter,
) {
  const deadline = performance.now() + seconds * 1000;
  let sent = 0;
  await onConnections(server, async (session) => {
    while (sent < messages && performance.now() < deadline) {
      sent++;
      await submit(session, next());
    }
  });
  return sent;
}

/** An SSE client that counts `message.received` frames, and keeps none. */
export async function countEvents(origin: string, onFrame?: (frame: string) => void) {
  const request = get(`${origin}/v1/events`, { headers: { Authorization: `Bearer ${API_KEY}` } });
  const response: IncomingMessage = (await once(request, 'response'))[0];
  if (response.statusCode !== 200) throw new Error(`The stream got ${response.statusCode}`);
  let [rest, heard, expected] = ['', 0, 0];
  response.on('error', () => undefined);
  response.setEncoding('latin1').on('data', (chunk) => {
    const frames = (rest + chunk).split('\n\n');
    rest = frames.pop()!;
    for (const frame of frames.filter((each) => each.includes('event: message.received'))) {
      heard++;
      onFrame?.(frame);
    }
  });
  return {
    /** Resolves to `count`, once that many more events have come. */
    async hear(count: number) {
      expected += count;
      await until(`${expected} events`, () => heard >= expected);
      return count;
    },
    stop: () => request.destroy(),
  };
}
