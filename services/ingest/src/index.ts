import type { Core } from '@mailstead/core';
import type { Mailbox } from '@mailstead/core/mailboxes';
import { findRecipient, openIntake } from '@mailstead/core/receiving';
import { listen, type Service } from '@mailstead/runtime';
import { SMTPServer } from 'smtp-server';

const REFUSALS = {
  unknown: [550, 'No such mailbox here'],
  foreign: [550, 'This server does not relay'],
  paused: [450, 'The mailbox is paused; try again later'],
  full: [452, 'The mailbox is full; try again later'],
  outage: [451, 'Temporary failure; try again later'],
} as const;

function refusal(kind: keyof typeof REFUSALS): Error {
  const [responseCode, message] = REFUSALS[kind];
  return Object.assign(new Error(message), { responseCode });
}

export async function startIngest(core: Core): Promise<Service> {
  const { settings, log } = core;
  const intake = openIntake(core);
  const accepted = new WeakMap<object, Mailbox>();
  const outage = (err: unknown): Error => {
    log.error({ err }, 'could not take in mail');
    return refusal('outage');
  };

  const smtp = new SMTPServer({
    name: settings.hostname,
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 1000,
    onRcptTo(recipient, _session, done) {
      findRecipient(core, recipient.address).then(
        (verdict) => {
          if (verdict.kind !== 'accepted') return done(refusal(verdict.kind));
          accepted.set(recipient, verdict.mailbox);
          done();
        },
        (err: unknown) => done(outage(err)),
      );
    },
    onData(content, { envelope }, done) {
      const mailboxes = envelope.rcptTo.flatMap((recipient) => accepted.get(recipient) ?? []);
      // RFC 5321 §6.1: after 250 the mail is ours to keep, so reply only once it is committed.
      intake(
        { content, trace: '', sender: envelope.mailFrom ? envelope.mailFrom.address : '' },
        mailboxes,
      ).then(
        (receipt) => done(receipt.kind === 'full' ? refusal('full') : null),
        (err: unknown) => done(outage(err)),
      );
    },
  });
  smtp.on('error', (err) => log.debug({ err }, 'SMTP connection error'));
  await listen(smtp.server, {
    host: settings.host,
    port: settings.receiving.smtpPort,
    setting: 'MAILSTEAD_SMTP_PORT',
  });

  return { stop: () => new Promise((resolve) => smtp.close(resolve)) };
}
