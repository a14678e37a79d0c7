import type { Mailbox } from '@mailstead/client';
import { Pause, Play, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAction } from '../api/action.ts';
import { client } from '../api/client.ts';
import { useMailboxes } from '../api/lists.ts';
import { useSession } from '../session/session.ts';
import { Status } from '../ui/badge.tsx';
import { Confirm, useDialog } from '../ui/dialog.tsx';
import { Heading } from '../ui/heading.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Actions, Table } from '../ui/table.tsx';

const outOf = (used: number, limit: number): string =>
  limit ? `${used.toLocaleString()} of ${limit.toLocaleString()}` : used.toLocaleString();

export function MailboxSettings(): ReactNode {
  return (
    <>
      <Heading
        title="Mailboxes"
        about="A paused mailbox sends nothing, and asks senders to try again later."
      />
      <Loaded query={useMailboxes()}>
        {(mailboxes) => (
          <Table
            columns={[
              'Address',
              'Status',
              'Received this month',
              'Sent today',
              'Sent this month',
              '',
            ]}
          >
            {mailboxes.map((mailbox) => (
              <MailboxRow key={mailbox.id} mailbox={mailbox} />
            ))}
          </Table>
        )}
      </Loaded>
    </>
  );
}

function MailboxRow({ mailbox }: { mailbox: Mailbox }): ReactNode {
  const { hasFullAccess } = useSession();
  const [dialog, open] = useDialog();
  const { id, fullAddress, status } = mailbox;
  const isActive = status === 'ACTIVE';
  const toggle = useAction(() =>
    client.call('PATCH /v1/mailboxes/{id}', {
      path: { id },
      body: { status: isActive ? 'PAUSED' : 'ACTIVE' },
    }),
  );
  const removal = (
    <Confirm
      title={`Delete ${fullAddress}?`}
      action={() => client.call('DELETE /v1/mailboxes/{id}', { path: { id } })}
    >
      All its mail is deleted for good.
    </Confirm>
  );

  return (
    <tr>
      <td className="long">
        <Link to={`/mail/${id}`}>{fullAddress}</Link>
      </td>
      <td title={mailbox.suspendedReason ?? undefined}>
        <Status value={status} />
      </td>
      <td>{mailbox.receivedThisMonth?.toLocaleString()}</td>
      <td>{outOf(mailbox.dailySendCount, mailbox.dailySendLimit)}</td>
      <td>{outOf(mailbox.monthlySendCount, mailbox.monthlySendLimit)}</td>
      <Actions>
        <IconButton
          icon={isActive ? Pause : Play}
          label={`${isActive ? 'Pause' : 'Resume'} ${fullAddress}`}
          onClick={() => toggle.mutate()}
        />
        {hasFullAccess && (
          <IconButton icon={Trash2} label={`Delete ${fullAddress}`} onClick={() => open(removal)} />
        )}
        {dialog}
      </Actions>
    </tr>
  );
}
