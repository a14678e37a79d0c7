import type { BodyOf } from '@mailstead/client';
import { Archive, Inbox, Mail, OctagonAlert, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { useAction } from '../api/action.ts';
import { client } from '../api/client.ts';
import { Confirm, useDialog } from '../ui/dialog.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { viewOf } from './views.ts';

const MOVES = [
  { folder: 'inbox', label: 'Move to Inbox', icon: Inbox },
  { folder: 'archive', label: 'Archive', icon: Archive },
  { folder: 'spam', label: 'Move to Spam', icon: OctagonAlert },
] as const;

interface Props {
  mailboxId: string;
  threadId: string;
  listUrl: string;
}

export function ThreadActions({ mailboxId, threadId, listUrl }: Props): ReactNode {
  const navigate = useNavigate();
  const [params] = useSearchParams();
  const [dialog, open] = useDialog();
  const path = { id: mailboxId, threadId };
  // A search finds threads of any folder.
  const folder = params.has('q') ? undefined : viewOf(params).filter.folder;

  const update = useAction(async (body: BodyOf<'PATCH /v1/mailboxes/{id}/threads/{threadId}'>) => {
    await client.call('PATCH /v1/mailboxes/{id}/threads/{threadId}', { path, body });
    await navigate(listUrl);
  });
  async function remove(): Promise<void> {
    await client.call('DELETE /v1/mailboxes/{id}/threads/{threadId}', { path });
    await navigate(listUrl, { replace: true });
  }

  return (
    <div className="row tight">
      <IconButton
        icon={Mail}
        label="Mark as unread"
        onClick={() => update.mutate({ isRead: false })}
      />
      {folder !== 'blocked' &&
        MOVES.filter((move) => move.folder !== folder).map(({ folder, ...button }) => (
          <IconButton key={folder} {...button} onClick={() => update.mutate({ folder })} />
        ))}
      <IconButton
        icon={Trash2}
        label="Delete thread"
        onClick={() =>
          open(
            <Confirm title="Delete this thread?" action={remove}>
              Its messages and attachments are deleted for good.
            </Confirm>,
          )
        }
      />
      {dialog}
    </div>
  );
}
