// Who may open a stream, and who may keep one open.
import { type Account, type Caller, requireActive } from '../caller.ts';
import type { Core } from '../core.ts';
import { RefusedError } from '../errors.ts';
import { authenticate } from '../keys/authenticate.ts';
import { admit } from '../mailboxes/open.ts';
import { authenticateToken, looksLikeToken } from './tokens.ts';

export type Channel = 'SSE' | 'WebSocket';

/** Nobody knows when a slot will be free, so this is only advice. */
const RETRY_AFTER_MS = 5000;

/** Takes an API key or a stream token. */
export function authenticateListener(core: Core, credential: string | undefined): Promise<Caller> {
  return credential && looksLikeToken(credential)
    ? authenticateToken(core, credential)
    : authenticate(core, credential);
}

/** Takes one of the account's connection slots, and resolves to what frees it. */
export async function takeSlot(
  { bus, settings: { streams } }: Core,
  { account }: Caller,
  channel: Channel,
): Promise<() => void> {
  const limit = channel === 'SSE' ? streams.maxStreams : streams.maxSockets;
  const release = await bus.leases.acquire(`${channel}:${account.id}`, limit);
  if (release) return release;
  throw new RefusedError(
    { kind: 'rate-limited', limit, resetAt: new Date(Date.now() + RETRY_AFTER_MS), isQuota: false },
    `An account may have ${limit} ${channel} connections open at once; close one first`,
  );
}

/** Refuses unless the caller may use every one of these mailboxes. */
export async function requireMailboxes({ db }: Core, caller: Caller, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  const found = await db.mailbox.findMany({ where: { id: { in: ids } } });
  const byId = new Map(found.map((mailbox) => [mailbox.id, mailbox]));
  for (const id of ids) admit(caller, byId.get(id) ?? null);
}

type Standing = Pick<Account, 'id' | 'suspendedAt' | 'suspendedReason'> & { liveKeyIds: string[] };

/** Looks all the callers up in one query. The result throws for one that has since lost its access. */
export async function recheckCallers(
  { db }: Core,
  callers: Caller[],
): Promise<(caller: Caller) => void> {
  const accountIds = [...new Set(callers.map(({ account }) => account.id))];
  const rows = await db.$queryRaw<Standing[]>`
    SELECT a.id, a."suspendedAt", a."suspendedReason",
      ARRAY(SELECT id::text FROM api_keys WHERE "accountId" = a.id AND "revokedAt" IS NULL) AS "liveKeyIds"
    FROM accounts a WHERE a.id = ANY(${accountIds}::uuid[])`;
  const standings = new Map(rows.map((row) => [row.id, { ...row, keys: new Set(row.liveKeyIds) }]));

  return ({ account, keyId }) => {
    const standing = standings.get(account.id);
    if (!standing || (keyId && !standing.keys.has(keyId)))
      throw new RefusedError({ kind: 'unauthenticated' }, 'The API key has been revoked');
    if (standing.suspendedAt) requireActive({ ...account, ...standing });
  };
}
