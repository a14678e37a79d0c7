import type { Mailbox } from '@mailstead/client';
import { Inbox } from 'lucide-react';
import type { ReactNode } from 'react';
import { Navigate, useParams } from 'react-router';
import { useMailboxes } from '../api/lists.ts';
import { useSession } from '../session/session.ts';
import { NoSuchPage } from '../shell/dead-ends.tsx';
import { useQueryString } from '../ui/address-bar.ts';
import { useDialog } from '../ui/dialog.tsx';
import { Empty } from '../ui/empty.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Split } from '../ui/split.tsx';
import { ListHead } from './list-head.tsx';
import { NewMailbox } from './new-mailbox.tsx';
import { SearchResults } from './search-results.tsx';
import { ThreadList } from './thread-list.tsx';
import { ThreadView } from './thread-view.tsx';
import { WaysToSend } from './ways-to-send.tsx';
import './mail.css';

export function FirstMailbox(): ReactNode {
  const { hasFullAccess } = useSession();
  const [dialog, open] = useDialog();
  return (
    <Loaded query={useMailboxes()}>
      {([first]) =>
        first ? (
          <Navigate to={`/mail/${first.id}`} replace />
        ) : (
          <Empty icon={Inbox} title="No mailboxes">
            {hasFullAccess && (
              <button className="button primary" onClick={() => open(<NewMailbox />)}>
                Create a mailbox
              </button>
            )}
            {dialog}
          </Empty>
        )
      }
    </Loaded>
  );
}

export function MailPage(): ReactNode {
  const { mailboxId } = useParams();
  return (
    <Loaded query={useMailboxes()}>
      {(mailboxes) => {
        const mailbox = mailboxes.find(({ id }) => id === mailboxId);
        return mailbox ? <Mail key={mailbox.id} mailbox={mailbox} /> : <NoSuchPage />;
      }}
    </Loaded>
  );
}

function Mail({ mailbox }: { mailbox: Mailbox }): ReactNode {
  const { threadId } = useParams();
  const [params] = useQueryString();
  const words = params.get('q');
  const list = (
    <>
      <title>{`${mailbox.fullAddress} · Mailstead`}</title>
      <ListHead mailbox={mailbox} />
      {words ? (
        <SearchResults mailboxId={mailbox.id} words={words} />
      ) : (
        <ThreadList mailbox={mailbox} />
      )}
    </>
  );
  return (
    <Split list={list} isOpen={threadId !== undefined}>
      {threadId ? (
        <ThreadView key={threadId} mailboxId={mailbox.id} threadId={threadId} />
      ) : (
        <WaysToSend mailbox={mailbox} />
      )}
    </Split>
  );
}
