import { isAscii } from 'node:buffer';
import { normalizeAddress } from '@mailstead/mime/parse';
import { errorMessage, type Settings } from '@mailstead/runtime';
import type { NodemailerError, SendMailOptions } from 'nodemailer';
import type { SMTPConnectionOptions } from 'nodemailer/lib/smtp-connection';
import type { Parcel } from '../parcel.ts';

/** A server's answer, as far as it concerns one recipient. */
export interface Answer {
  address: string;
  /** What it answers: the connection, its TLS or login; MAIL FROM; RCPT TO; or the content. */
  stage: 'session' | 'tls' | 'sender' | 'recipient' | 'content';
  verdict: 'accepted' | 'deferred' | 'refused';
  reply: string;
}

interface Client {
  sendMail(
    mail: SendMailOptions,
  ): Promise<{ response?: string; rejectedErrors?: NodemailerError[] }>;
}

export function sessionOptions({ hostname, delivery }: Settings): SMTPConnectionOptions {
  return {
    name: hostname,
    connectionTimeout: delivery.connectTimeoutMs,
    greetingTimeout: delivery.connectTimeoutMs,
    socketTimeout: delivery.replyTimeoutMs,
  };
}

/** Runs one SMTP transaction, and gives an answer for each recipient. */
export async function transact(
  client: Client,
  parcel: Parcel,
  recipients: string[],
): Promise<Answer[]> {
  const raw = await parcel.mime();
  const envelope = {
    from: parcel.returnPath,
    to: recipients.map((address) => ({ address, name: '' })),
    size: raw.length,
    use8BitMime: !isAscii(raw),
  };
  const { rest, rejectedErrors = [] } = await client.sendMail({ envelope, raw }).then(
    ({ response = '', rejectedErrors }) => ({
      rest: { stage: 'content', verdict: 'accepted', reply: response } as const,
      rejectedErrors,
    }),
    (error: NodemailerError) => ({ rest: answerOf(error), rejectedErrors: error.rejectedErrors }),
  );

  // nodemailer spells the domain in Unicode when the local part is.
  const refusals = new Map(
    rejectedErrors.map((error) => [normalizeAddress(error.recipient ?? ''), answerOf(error)]),
  );
  return recipients.map((address) => ({ address, ...(refusals.get(address) ?? rest) }));
}

function answerOf(error: NodemailerError): Omit<Answer, 'address'> {
  const reply = error.response ?? errorMessage(error);
  const stage = stageOf(error);
  // With no reply code, nodemailer itself saw that the message exceeds the server's SIZE.
  const isPermanent = error.permanent ?? stage === 'content';
  // RFC 5321 §4.5.3.1.10: old servers say 552 where they mean "the rest in another transaction".
  const isOverflow = stage === 'recipient' && /too many recipients|\b5\.5\.3\b/i.test(reply);
  return { stage, reply, verdict: isPermanent && !isOverflow ? 'refused' : 'deferred' };
}

function stageOf({ code, command, originalCode }: NodemailerError): Answer['stage'] {
  if (code === 'ETLS' || originalCode?.startsWith('ERR_SSL')) return 'tls';
  if (code === 'EMESSAGE' || command === 'DATA') return 'content';
  if (command === 'RCPT TO') return 'recipient';
  return command === 'MAIL FROM' ? 'sender' : 'session';
}
