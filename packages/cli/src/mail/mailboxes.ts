import type { Mailbox } from '@mailstead/client';
import { table } from '../terminal.ts';
import type { Session } from './session.ts';

export async function mailboxes(session: Session, create: string | undefined): Promise<void> {
  if (create === undefined) {
    const all = await session.client.mailboxes.list();
    session.report({ mailboxes: all }, mailboxTable(all));
  } else {
    const mailbox = await session.client.mailboxes.create({ address: create });
    session.report({ mailbox }, mailboxTable([mailbox]));
  }
}

function mailboxTable(rows: Mailbox[]): string[] {
  return table([
    ['ID', 'ADDRESS', 'STATUS', 'NAME'],
    ...rows.map((row) => [row.id, row.fullAddress, row.status, row.displayName ?? '']),
  ]);
}
