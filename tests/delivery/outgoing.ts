import { randomUUID } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import type { SMTPServerOptions } from 'smtp-server';
import { openStream } from '../support/listeners.ts';
import { deliver } from '../support/mail.ts';
import { API_KEY, type Mailstead } from '../support/mailstead.ts';
import { until } from '../support/until.ts';

export type Outgoing = Awaited<ReturnType<typeof watchOutgoing>>;

/** Sends from the first mailbox, and reads what became of each message. */
export async function watchOutgoing(app: Mailstead) {
  const path = `/v1/mailboxes/${app.mailboxId}/messages`;
  const stream = await openStream(app.streamUrl, API_KEY);
  const read = async ({ id }: { id: string }) => (await app.api.get(`${path}/${id}`)).body.message;

  return {
    path,
    read,
    close: stream.close,
    async send(to: string[], fields = {}) {
      const draft = { to, subject: randomUUID(), bodyText: 'Hello', ...fields };
      const { status, body } = await app.api.post(path, draft);
      if (status !== 201) throw new Error(`The send got ${status}: ${JSON.stringify(body)}`);
      return body.message;
    },
    /** Waits until its recipients have these statuses, in order. */
    settled: (message: { id: string }, ...statuses: string[]) =>
      until(`recipients ${statuses}`, async () => {
        const now = await read(message);
        return String(now.recipients.map(({ status }: any) => status)) === String(statuses) && now;
      }),
    /** All its events so far, each as its name and the recipients that it names. */
    async events({ id }: { id: string }) {
      // Events come in order, so once this mail's is here every earlier one is too.
      const subject = randomUUID();
      await deliver(app, { subject });
      await stream.find(({ data }) => data.subject === subject);
      return stream.all
        .filter(({ data }) => data.message_id === id)
        .map(({ event, data }) => {
          const key = Object.keys(data).find((name) => name.endsWith('recipients'));
          return [event.replace('message.', ''), ...(key ? data[key] : [])].join(' ');
        });
    },
    async suppression(address: string) {
      const { suppressions } = (await app.api.get('/v1/suppressions')).body;
      return suppressions.find(({ email }: any) => email === address)?.reason ?? null;
    },
    async received(subject: string) {
      const { messages } = (await app.api.get(`${path}?direction=INBOUND&limit=100`)).body;
      return messages.filter((message: any) => message.subject === subject);
    },
  };
}

/** An SMTP reply such as `550 5.1.1 No such user`, as smtp-server wants it. */
export function refusal(reply: string) {
  return Object.assign(new Error(reply.slice(4)), { responseCode: Number(reply.slice(0, 3)) });
}

/** The behaviour of a mail server that a test can change while it runs. */
export function scriptedServer() {
  const script = {
    /** Replies to RCPT by address. */
    refusals: new Map<string, string>(),
    senderRefusal: null as string | null,
    /** Runs before the reply to the content, and may throw a `refusal`. */
    beforeReply: async (): Promise<unknown> => undefined,
    received: [] as { id: string; from: string; to: string[]; raw: Buffer; secure: boolean }[],
    copiesFor: (address: string) => script.received.filter(({ to }) => to.includes(address)),
  };
  const options: SMTPServerOptions = {
    onMailFrom: (_address, _session, done) =>
      done(script.senderRefusal ? refusal(script.senderRefusal) : null),
    onRcptTo({ address }, _session, done) {
      const reply = script.refusals.get(address);
      done(reply ? refusal(reply) : null);
    },
    onData(stream, { envelope, secure }, done) {
      const id = randomUUID();
      const from = envelope.mailFrom ? envelope.mailFrom.address : '';
      const to = envelope.rcptTo.map(({ address }) => address);
      buffer(stream)
        .then((raw) => script.received.push({ id, from, to, raw, secure }))
        .then(() => script.beforeReply())
        .then(() => done(null, id), done);
    },
  };
  return Object.assign(script, { options });
}
