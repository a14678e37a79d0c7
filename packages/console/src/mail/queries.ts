import type { Message } from '@mailstead/client';
import type { UseQueryOptions } from '@tanstack/react-query';
import { client } from '../api/client.ts';
import { type Paged, usePaged } from '../api/paged.ts';

const THREAD_PAGE_SIZE = 10;

export function messageQuery(mailboxId: string, id: string): UseQueryOptions<Message> {
  return { queryKey: ['mail', 'message', id], queryFn: () => client.messages.get(mailboxId, id) };
}

/** Newest first, and in pages, since a thread may hold thousands. */
export function useThreadMessages(mailboxId: string, threadId: string): Paged<Message> {
  // Not kept once closed, or the thread would next open at a message that is no longer its newest.
  return usePaged({ queryKey: ['mail', 'thread', threadId], gcTime: 0 }, async (cursor) => {
    const { messages, nextCursor } = await client.messages.list(mailboxId, {
      threadId,
      cursor,
      limit: THREAD_PAGE_SIZE,
    });
    if (messages.length > 0 || cursor) return { items: messages, nextCursor };
    // The list leaves out blocked mail, and cannot tell that a thread is gone.
    return {
      items: (await client.threads.get(mailboxId, threadId)).messages.toReversed(),
      nextCursor,
    };
  });
}
