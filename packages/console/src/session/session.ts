import type { Schemas } from '@mailstead/client';
import { createContext, use } from 'react';

export type Session = Schemas['Session'];

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session & { hasFullAccess: boolean } {
  const session = use(SessionContext);
  if (!session) throw new Error('useSession is for pages inside SessionGate');
  return { ...session, hasFullAccess: session.mailboxIds === null };
}
