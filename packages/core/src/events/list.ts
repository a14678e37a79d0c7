import { Prisma } from '@mailstead/db';
import type { MailEvent } from '@mailstead/events';
import type { Caller } from '../caller.ts';
import type { Core } from '../core.ts';
import { invalid } from '../errors.ts';
import { requireMailboxes } from './access.ts';
import type { EventFilters } from './filters.ts';
import { eventId } from './ids.ts';
import { readPage } from './log.ts';
import { positionOf } from './positions.ts';

export interface EventQuery extends EventFilters {
  after?: string;
  before?: string;
  order: 'asc' | 'desc';
  limit: number;
}

export interface EventList {
  events: MailEvent[];
  /** The next `after`, or the next `before` when the newest come first. */
  nextCursor: string;
  hasMore: boolean;
  /** Events that came after `after` have expired. */
  gap: boolean;
}

/** A page of the log that the streams follow, for clients that poll. */
export async function listEvents(
  core: Core,
  caller: Caller,
  query: EventQuery,
): Promise<EventList> {
  const accountId = caller.account.id;
  const head = Number(caller.account.eventSequence);
  const after = boundOf(caller, query, 'after') ?? 0;
  const before = boundOf(caller, query, 'before') ?? head + 1;
  await requireMailboxes(core, caller, query.mailboxId ? [query.mailboxId] : []);

  const between = (low: number, high: number): Prisma.Sql =>
    Prisma.sql`${matching(caller, query)} AND sequence > ${low} AND sequence < ${high}`;
  const { events, span } = await readPage(core, between(after, before), query.limit, query.order);
  const ascending = query.order === 'asc';
  const hasMore =
    span !== null &&
    (await anyEvent(core, ascending ? between(span.last, before) : between(after, span.first)));
  // A last page also passes what the filters left out, so that the next poll does not scan it again.
  const next = ascending
    ? ((hasMore ? span?.last : undefined) ?? Math.max(after, before - 1))
    : (span?.first ?? Math.min(before, head));
  // Asked after the read, so that events which expire during it are not passed in silence.
  const gap =
    query.after !== undefined &&
    after < head &&
    !(await anyEvent(
      core,
      Prisma.sql`"accountId" = ${accountId}::uuid AND sequence = ${after + 1}`,
    ));

  return {
    events: ascending ? events : events.reverse(),
    nextCursor: eventId(accountId, next, new Date()),
    hasMore,
    gap,
  };
}

function boundOf({ account }: Caller, query: EventQuery, name: 'after' | 'before'): number | null {
  const cursor = query[name];
  if (cursor === undefined) return null;
  const position = positionOf(account.id, cursor, Number(account.eventSequence));
  if (position !== null) return position;
  throw invalid(`${name}: is not an event id or a nextCursor of this account`, name);
}

/** Deleted messages are left out here, so that they take no room on a page. */
function matching(caller: Caller, { mailboxId, events = [] }: EventFilters): Prisma.Sql {
  const mailboxIds = mailboxId ? [mailboxId] : caller.mailboxIds;
  return Prisma.sql`"accountId" = ${caller.account.id}::uuid
    ${mailboxIds ? Prisma.sql`AND "mailboxId" = ANY(${mailboxIds}::uuid[])` : Prisma.empty}
    ${events.length > 0 ? Prisma.sql`AND type = ANY(${events}::text[])` : Prisma.empty}
    AND EXISTS (SELECT FROM messages WHERE messages.id = events."messageId")`;
}

async function anyEvent({ db }: Core, condition: Prisma.Sql): Promise<boolean> {
  const rows = await db.$queryRaw<
    unknown[]
  >`SELECT sequence FROM events WHERE ${condition} LIMIT 1`;
  return rows.length > 0;
}
