import type { Core } from '@mailstead/core';
import {
  findSmtpRecipient,
  loadSenderChecks,
  openIntake,
  OverLimitError,
  type SmtpVerdict,
} from '@mailstead/core/receiving';
import type {
  SMTPServerAddress,
  SMTPServerDataStream,
  SMTPServerOptions,
  SMTPServerSession,
} from 'smtp-server';
import { HangUpError, openData } from './data-stream.ts';
import { type Cause, refusal } from './refusals.ts';
import { senderOf, traceHeaders } from './trace.ts';

export interface Transactions {
  handlers: Pick<SMTPServerOptions, 'onMailFrom' | 'onRcptTo' | 'onData'>;
  /** Resolves when no message is being stored, not even one whose client has left. */
  settled(): Promise<unknown>;
}

/** Answers MAIL, RCPT and DATA. */
export async function openTransactions(core: Core): Promise<Transactions> {
  const { settings, log } = core;
  if (settings.receiving.verifySenders) await loadSenderChecks();
  const intake = openIntake(core);
  const accepted = new WeakMap<SMTPServerAddress, SmtpVerdict>();
  const inFlight = new Set<Promise<void>>();

  async function takeRecipient(recipient: SMTPServerAddress): Promise<Cause | null> {
    const verdict = await findSmtpRecipient(core, recipient.address);
    if (verdict.kind !== 'accepted' && verdict.kind !== 'return-path') return verdict.kind;
    accepted.set(recipient, verdict);
    return null;
  }

  // RFC 5321 §6.1: after 250 the mail is ours to keep, so reply only once it is committed.
  async function takeMessage(
    stream: SMTPServerDataStream,
    session: SMTPServerSession,
  ): Promise<Cause | null> {
    const data = openData(stream);
    const mail = {
      content: data.content,
      trace: traceHeaders(session, settings.hostname),
      sender: senderOf(session),
      client: { ip: session.remoteAddress, helo: session.hostNameAppearsAs },
    };
    try {
      const verdicts = session.envelope.rcptTo.flatMap((to) => accepted.get(to) ?? []);
      const receipt = await intake(
        mail,
        verdicts.flatMap((verdict) => (verdict.kind === 'accepted' ? verdict.mailbox : [])),
        verdicts.flatMap((verdict) => (verdict.kind === 'return-path' ? verdict.path : [])),
      );
      return receipt.kind === 'full' ? 'full' : null;
    } finally {
      await data.skipRest();
    }
  }

  function causeOf(err: unknown): Cause {
    if (err instanceof OverLimitError) return err.limit;
    if (!(err instanceof HangUpError)) log.error({ err }, 'could not take in mail');
    return 'outage';
  }

  async function reply(
    step: Promise<Cause | null>,
    session: SMTPServerSession,
    done: (refused?: Error) => void,
  ): Promise<void> {
    const cause = await step.catch(causeOf);
    if (!cause) return done();
    log.info({ cause, client: session.remoteAddress, sender: senderOf(session) }, 'refused mail');
    core.metrics.smtpRefusals.inc({ cause });
    done(refusal(cause, settings.receiving));
  }

  return {
    handlers: {
      onMailFrom: (_sender, _session, done) => done(),
      onRcptTo: (recipient, session, done) => void reply(takeRecipient(recipient), session, done),
      onData(stream, session, done) {
        const work = reply(takeMessage(stream, session), session, done);
        inFlight.add(work);
        void work.finally(() => inFlight.delete(work));
      },
    },
    settled: () => Promise.all(inFlight),
  };
}
