import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { createTransport, type SendMailOptions } from 'nodemailer';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';
import { freePort } from './ports.ts';

/** Sends one message over SMTP. Rejects with the server's `responseCode` when it is refused. */
export function deliver({ smtpPort }: { smtpPort: number }, mail: SendMailOptions = {}) {
  const defaults = {
    from: 'ada@example.com',
    to: 'agent@mailstead.test',
    subject: 'Hello',
    text: 'Hi there',
  };
  return createTransport({
    host: '127.0.0.1',
    port: smtpPort,
    ignoreTLS: true,
    name: 'client.example.com',
  }).sendMail({ ...defaults, ...mail });
}

export type SmtpSink = Awaited<ReturnType<typeof startSmtpSink>>;

/** A mail server that keeps what it is sent. */
export async function startSmtpSink(options: SMTPServerOptions = {}) {
  const received: { from: string; to: string[]; raw: Buffer }[] = [];
  const server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData(stream, { envelope }, done) {
      const from = envelope.mailFrom ? envelope.mailFrom.address : '';
      const to = envelope.rcptTo.map(({ address }) => address);
      buffer(stream).then((raw) => {
        received.push({ from, to, raw });
        done();
      }, done);
    },
    ...options,
  });
  server.on('error', () => undefined);
  const port = await freePort();
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    port,
    url: `smtp://127.0.0.1:${port}`,
    received,
    stop: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}
