import type { MailEvent } from '@mailstead/client';
import { note } from '../terminal.ts';
import { shortened } from './messages.ts';
import type { Session, SessionOptions } from './session.ts';

export interface TailOptions extends SessionOptions {
  event?: MailEvent['event'][];
  after?: string;
}

export async function tail(session: Session, options: TailOptions): Promise<void> {
  for await (const event of follow(session, options)) session.report(event, [eventLine(event)]);
}

/** Events until the process is ended. How the connection fares goes to standard error. */
export async function* follow(session: Session, options: TailOptions): AsyncGenerator<MailEvent> {
  let isConnected = false;
  yield* session.client.events({
    mailboxId: options.mailbox && (await session.mailbox()).id,
    events: options.event,
    lastEventId: options.after,
    onOpen() {
      if (!isConnected) note('connected; Ctrl-C stops');
      isConnected = true;
    },
    onRetry() {
      if (isConnected) note('connection lost; trying again');
      isConnected = false;
    },
    onGap: ({ message }) => note(message),
  });
}

export function eventLine({ id, timestamp, event, data }: MailEvent): string {
  const fields = [timestamp, id, event, data.mailbox_address];
  if (!('subject' in data)) return [...fields, data.message_id].join('  ');
  const party = event === 'message.received' ? `from ${data.from}` : `to ${data.to.join(', ')}`;
  return [...fields, shortened(party, 60), shortened(data.subject, 80)].join('  ');
}
