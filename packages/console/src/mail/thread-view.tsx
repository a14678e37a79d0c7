import type { Message } from '@mailstead/client';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { Link } from 'react-router';
import { useAction } from '../api/action.ts';
import { client } from '../api/client.ts';
import { useQueryString } from '../ui/address-bar.ts';
import { Loaded } from '../ui/loaded.tsx';
import { BackToList, LoadMore } from '../ui/split.tsx';
import { Time } from '../ui/time.tsx';
import { MessageView } from './message/message-view.tsx';
import { messageQuery, useThreadMessages } from './queries.ts';
import { NO_SUBJECT, UnreadDot } from './summary.tsx';
import { ThreadActions } from './thread-actions.tsx';

/** One message is open: the one that the address names, or else the newest when the thread was opened. */
export function ThreadView({
  mailboxId,
  threadId,
}: {
  mailboxId: string;
  threadId: string;
}): ReactNode {
  const [params, withChanges] = useQueryString();
  const thread = useThreadMessages(mailboxId, threadId);
  const messages = thread.data ?? [];
  // Mail that arrives meanwhile must not take away what is being read, or a reply being written.
  const [newestId, setNewestId] = useState<string>();
  if (!newestId && messages[0]) setNewestId(messages[0].id);
  const openId = params.get('message') ?? newestId;
  const isElsewhere = thread.isSuccess && !messages.some(({ id }) => id === openId);
  const listUrl = `/mail/${mailboxId}${withChanges({ message: null, tab: null })}`;

  const { mutate: markRead } = useAction(() =>
    client.call('PATCH /v1/mailboxes/{id}/threads/{threadId}', {
      path: { id: mailboxId, threadId },
      body: { isRead: true },
    }),
  );
  // Only on opening: agents go by the unread flag, so a tab left open must not clear it for new mail.
  useEffect(() => {
    if (openId) markRead();
  }, [openId, markRead]);

  return (
    <>
      <header className="thread-head row">
        <BackToList to={listUrl} />
        <h2 className="grow">{thread.data && (messages.at(-1)?.subject || NO_SUBJECT)}</h2>
        {thread.data && (
          <ThreadActions mailboxId={mailboxId} threadId={threadId} listUrl={listUrl} />
        )}
      </header>
      <Loaded query={thread}>
        {() => (
          <>
            {isElsewhere && openId && <EarlierMessage mailboxId={mailboxId} id={openId} />}
            <LoadMore query={thread} label="Show earlier messages" />
            {messages
              .toReversed()
              .map((message) =>
                message.id === openId ? (
                  <MessageView key={message.id} message={message} />
                ) : (
                  <ClosedMessage
                    key={message.id}
                    message={message}
                    to={withChanges({ message: message.id, tab: null })}
                  />
                ),
              )}
          </>
        )}
      </Loaded>
    </>
  );
}

/** For a link to a message that is older than the pages loaded so far. */
function EarlierMessage({ mailboxId, id }: { mailboxId: string; id: string }): ReactNode {
  return (
    <Loaded query={useQuery(messageQuery(mailboxId, id))}>
      {(message) => <MessageView key={id} message={message} />}
    </Loaded>
  );
}

function ClosedMessage({ message, to }: { message: Message; to: string }): ReactNode {
  return (
    <Link className="list-row closed-message" to={to}>
      <span className="row">
        {!message.isRead && <UnreadDot />}
        <strong className="truncate">{message.fromName || message.fromAddress}</strong>
        <span className="grow truncate muted">{message.replyText.slice(0, 200)}</span>
        <Time value={message.createdAt} isBrief />
      </span>
    </Link>
  );
}
