import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Navigate, useParams } from 'react-router';
import { Loaded } from '../ui/loaded.tsx';
import { messageQuery } from './queries.ts';

/** Events and deliveries name a message, but not always its thread. */
export function MessageRedirect(): ReactNode {
  const { mailboxId = '', messageId = '' } = useParams();
  return (
    <Loaded query={useQuery(messageQuery(mailboxId, messageId))}>
      {({ id, threadId }) => (
        <Navigate to={`/mail/${mailboxId}/${threadId}?message=${id}`} replace />
      )}
    </Loaded>
  );
}
