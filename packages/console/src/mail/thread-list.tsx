import type { Mailbox, Thread } from '@mailstead/client';
import { Inbox } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link, useParams } from 'react-router';
import { client } from '../api/client.ts';
import { usePaged } from '../api/paged.ts';
import { useQueryString } from '../ui/address-bar.ts';
import { Badge } from '../ui/badge.tsx';
import { Empty } from '../ui/empty.tsx';
import { Notice } from '../ui/notice.tsx';
import { List, ListRow } from '../ui/split.tsx';
import { Summary } from './summary.tsx';
import { viewOf } from './views.ts';
import { WaysToSend } from './ways-to-send.tsx';

export function ThreadList({ mailbox }: { mailbox: Mailbox }): ReactNode {
  const { threadId } = useParams();
  const [params, withChanges] = useQueryString();
  const view = viewOf(params);
  const [isWithholding, setIsWithholding] = useState(false);
  const threads = usePaged(
    { queryKey: ['mail', 'threads', mailbox.id, view.id] },
    async (cursor) => {
      const page = await client.threads.list(mailbox.id, { ...view.filter, cursor });
      setIsWithholding(page.metadata.overLimitCount > 0);
      return { items: page.threads, nextCursor: page.nextCursor };
    },
  );

  const empty = (
    <>
      <div className={view.id === 'inbox' ? 'beside-reader' : undefined}>
        <Empty
          icon={Inbox}
          title={view.id === 'unread' ? 'No unread mail' : `Nothing in ${view.name}`}
        >
          <p>New mail shows here as it arrives.</p>
        </Empty>
      </div>
      {view.id === 'inbox' && (
        <div className="instead-of-reader">
          <WaysToSend mailbox={mailbox} />
        </div>
      )}
    </>
  );

  return (
    <>
      {isWithholding && (
        <Notice tone="warn">
          Mail past the plan's monthly cap is withheld. <Link to="/settings/usage">See usage</Link>
        </Notice>
      )}
      <List label="Threads" query={threads} empty={empty}>
        {(thread) => (
          <ListRow
            key={thread.id}
            to={`/mail/${mailbox.id}/${thread.id}${withChanges({ message: null, tab: null })}`}
            isCurrent={thread.id === threadId}
          >
            <Summary
              who={othersOn(thread, mailbox)}
              subject={thread.subject}
              time={thread.lastMessageAt}
              isUnread={thread.unreadCount > 0}
            >
              {thread.messageCount > 1 && <Badge>{thread.messageCount}</Badge>}
            </Summary>
          </ListRow>
        )}
      </List>
    </>
  );
}

function othersOn({ participants }: Thread, { fullAddress }: Mailbox): string {
  return participants.filter((address) => address !== fullAddress).join(', ') || fullAddress;
}
