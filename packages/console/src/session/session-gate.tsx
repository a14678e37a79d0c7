import { AuthenticationError } from '@mailstead/client';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { SESSION_KEY } from '../api/cache.ts';
import { client } from '../api/client.ts';
import { Shell } from '../shell/shell.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { type Session, SessionContext } from './session.ts';
import { SignIn } from './sign-in.tsx';

async function readSession(): Promise<Session | null> {
  try {
    return await client.call('GET /v1/session');
  } catch (error) {
    if (error instanceof AuthenticationError) return null;
    throw error;
  }
}

/** Signing in happens in place, so the address that was asked for is the page that follows. */
export function SessionGate({ linkError }: { linkError: Error | null }): ReactNode {
  const query = useQuery({ queryKey: SESSION_KEY, queryFn: readSession });
  return (
    <Loaded query={query}>
      {(session) =>
        session ? (
          <SessionContext value={session}>
            <Shell />
          </SessionContext>
        ) : (
          <SignIn linkError={linkError} />
        )
      }
    </Loaded>
  );
}
