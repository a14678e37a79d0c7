import type { IdempotencyKey, Statements } from '@mailstead/db';
import { later } from '../calendar.ts';
import type { Core } from '../core.ts';
import { invalid, RefusedError } from '../errors.ts';
import { sha256 } from '../hash.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import type { SendOptions } from './draft.ts';

const KEY = /^[^\p{Cc}]{1,255}$/u;

export interface Idempotency {
  /** The name under which the send is recorded. */
  key: string;
  /** The name that the same request has under the other kind of API key. */
  twin: string;
  requestHash: string;
}

export type UsedKeys = Map<string, Pick<IdempotencyKey, 'requestHash' | 'messageId'>>;

/**
 * Keys belong to the account, but a scoped API key uses its mailbox's own, so that it can neither
 * learn of another mailbox's sends nor stand in their way.
 */
export function idempotencyOf(
  mailbox: OpenMailbox,
  { idempotencyKey }: SendOptions,
  request: unknown[],
): Idempotency | null {
  if (idempotencyKey === undefined) return null;
  if (!KEY.test(idempotencyKey))
    throw invalid('Idempotency-Key must have 1 to 255 characters', 'Idempotency-Key');
  const inAccount = `account ${idempotencyKey}`;
  const inMailbox = `${mailbox.id} ${idempotencyKey}`;
  const [key, twin] = mailbox.caller.mailboxIds ? [inMailbox, inAccount] : [inAccount, inMailbox];
  return { key, twin, requestHash: sha256(JSON.stringify(canonical([mailbox.id, request]))) };
}

/** The same for two requests that differ only in the order of their fields, or in absent ones. */
function canonical(value: unknown): unknown {
  if (Buffer.isBuffer(value)) return sha256(value);
  if (typeof value !== 'object' || value === null) return value;
  return Object.entries(value)
    .filter(([, child]) => child !== undefined && child !== null)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, child]) => [name, canonical(child)]);
}

export async function readUsedKeys(
  { settings }: Core,
  tx: Statements,
  accountId: string,
  requests: Idempotency[],
): Promise<UsedKeys> {
  if (requests.length === 0) return new Map();
  const rows = await tx.$queryRaw<IdempotencyKey[]>`
    SELECT * FROM idempotency_keys
    WHERE "accountId" = ${accountId}::uuid
      AND key = ANY(${requests.flatMap(({ key, twin }) => [key, twin])}::text[])`;
  const expiry = later(new Date(), -settings.sending.idempotencyLifetimeMs);
  return new Map(rows.filter(({ createdAt }) => createdAt > expiry).map((row) => [row.key, row]));
}

/** The message that an earlier run of this request sent, if there was one. */
export function firstSend(used: UsedKeys, { key, twin, requestHash }: Idempotency): string | null {
  const first = [used.get(key), used.get(twin)].find((row) => row?.requestHash === requestHash);
  if (first || !used.has(key)) return first?.messageId ?? null;
  throw new RefusedError(
    { kind: 'conflict' },
    'This Idempotency-Key was already used for a different request: give each message a key of its own',
  );
}
