import { Paperclip, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { client } from '../api/client.ts';
import { usePaged } from '../api/paged.ts';
import { useQueryString } from '../ui/address-bar.ts';
import { Empty } from '../ui/empty.tsx';
import { List, ListRow } from '../ui/split.tsx';
import { Summary } from './summary.tsx';

export function SearchResults({
  mailboxId,
  words,
}: {
  mailboxId: string;
  words: string;
}): ReactNode {
  const [params, withChanges] = useQueryString();
  const results = usePaged({ queryKey: ['mail', 'search', mailboxId, words] }, async (cursor) => {
    const { messages, nextCursor } = await client.messages.search(mailboxId, {
      q: words,
      cursor,
      limit: 25,
    });
    return { items: messages, nextCursor };
  });
  const empty = (
    <Empty icon={SearchX} title="No matches">
      <p>Search finds whole words of subjects, bodies, addresses and filenames.</p>
    </Empty>
  );

  return (
    <List label="Search results" query={results} empty={empty}>
      {(message) => (
        <ListRow
          key={message.id}
          to={`/mail/${mailboxId}/${message.threadId}${withChanges({ message: message.id, tab: null })}`}
          isCurrent={message.id === params.get('message')}
        >
          <Summary
            who={message.fromAddress}
            subject={message.subject}
            time={message.createdAt}
            isUnread={!message.isRead}
          >
            {message.hasAttachments && <Paperclip className="muted" aria-label="Has attachments" />}
          </Summary>
        </ListRow>
      )}
    </List>
  );
}
