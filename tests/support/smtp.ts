import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { AGENT } from './mailstead.ts';

export interface Envelope {
  from?: string;
  to?: string[];
}

export type SmtpSession = Awaited<ReturnType<typeof dialSmtp>>;

/** The bytes of DATA for a message, with its dots doubled and the final dot added. */
export function dotted(message: string | Buffer) {
  const text = Buffer.from(message)
    .toString('latin1')
    .replace(/(^|\n)\./g, '$1..');
  return Buffer.from(`${text}${text.endsWith('\r\n') ? '' : '\r\n'}.\r\n`, 'latin1');
}

/** A bare SMTP client, for saying what a library would not. A reply is `closed` once the server has left. */
export async function dialSmtp({ smtpPort }: { smtpPort: number }, localAddress = '127.0.0.1') {
  let socket: Socket = connect({ host: '127.0.0.1', port: smtpPort, localAddress, noDelay: true });
  let unread = '';
  let wake = () => {};
  const listen = () =>
    socket
      .on('data', (chunk) => {
        unread += chunk;
        wake();
      })
      .on('close', () => wake())
      .on('error', () => undefined);
  await once(listen(), 'connect');

  async function reply() {
    for (;;) {
      const [whole] = /^(?:\d{3}-.*\r\n)*\d{3} .*\r\n/.exec(unread) ?? [];
      unread = unread.slice(whole?.length ?? 0);
      if (whole) return whole.trimEnd();
      if (socket.closed) return 'closed';
      await new Promise<void>((resolve) => (wake = resolve));
    }
  }
  const write = (bytes: string | Buffer) => void socket.write(bytes);
  function say(line: string) {
    write(`${line}\r\n`);
    return reply();
  }
  /** Goes as far as DATA. Resolves to the 354, or to the first refusal. */
  async function begin({ from = 'ada@example.com', to = [AGENT] }: Envelope = {}) {
    for (const line of [`MAIL FROM:<${from}>`, ...to.map((address) => `RCPT TO:<${address}>`)]) {
      const answer = await say(line);
      if (!answer.startsWith('250')) return answer;
    }
    return say('DATA');
  }

  return {
    reply,
    write,
    say,
    begin,
    async greet() {
      await reply();
      return say('EHLO client.example.com');
    },
    async send(message: string | Buffer, envelope?: Envelope) {
      const answer = await begin(envelope);
      if (!answer.startsWith('354')) return answer;
      write(dotted(message));
      return reply();
    },
    /** Resolves to the server's certificate, unchecked. */
    async startTls() {
      await say('STARTTLS');
      const secure = connectTls({ socket, rejectUnauthorized: false });
      socket = secure;
      await once(listen(), 'secureConnect');
      return secure.getPeerCertificate();
    },
    hangUp: () => void socket.destroy(),
    async quit() {
      await say('QUIT');
      socket.destroy();
    },
  };
}

/** Sends these exact bytes on a connection of their own, and resolves to the deciding reply. */
export async function sendRaw(
  app: { smtpPort: number },
  message: string | Buffer,
  envelope?: Envelope,
) {
  const session = await dialSmtp(app);
  await session.greet();
  return session.send(message, envelope).finally(session.quit);
}
