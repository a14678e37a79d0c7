import { client } from '../api/client.ts';

const LINK = /^#sign-in=(.*)/;

/** Uses the link that `mailstead start` prints, and takes it out of the address bar and the history. */
export async function redeemSignInLink(): Promise<Error | null> {
  // A link that is pasted into an open tab changes only the fragment.
  addEventListener('hashchange', () => LINK.test(location.hash) && location.reload());

  const link = LINK.exec(location.hash)?.[1];
  if (link === undefined) return null;
  history.replaceState(null, '', location.pathname + location.search);
  return client.call('POST /v1/session', { body: { link } }).then(
    () => null,
    (error: Error) => error,
  );
}
