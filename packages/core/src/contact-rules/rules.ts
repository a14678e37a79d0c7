import type { ContactRule, RuleAction, RuleMatch } from '@mailstead/db';
import { normalizeAddress } from '@mailstead/mime/parse';
import { type Caller, requireFullAccess } from '../caller.ts';
import type { Core } from '../core.ts';
import { invalid, notFound, RefusedError } from '../errors.ts';
import { withLedger } from '../ledger/ledger.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import { normalizeDomain } from './enforce.ts';

export type { ContactRule };

export type NewContactRule = Pick<ContactRule, 'action' | 'matchType' | 'matchTarget'>;

export interface RuleQuery {
  action?: RuleAction;
  matchType?: RuleMatch;
  limit: number;
  offset: number;
}

export async function createContactRule(
  core: Core,
  mailbox: OpenMailbox,
  { action, matchType, matchTarget }: NewContactRule,
): Promise<ContactRule> {
  // A scoped key may narrow its own contacts, but not undo the limits that its owner set.
  if (action === 'allow') requireFullAccess(mailbox.caller);
  const key = { mailboxId: mailbox.id, matchType, matchTarget: targetOf(matchType, matchTarget) };

  return withLedger(core, [mailbox.accountId], async ({ tx }) => {
    const existing = await tx.contactRule.findFirst({ where: key });
    if (existing) {
      throw new RefusedError(
        { kind: 'conflict', existingId: existing.id },
        `This mailbox already has a rule for ${key.matchTarget}: change that one`,
      );
    }
    const { count } = await tx.mailbox.updateMany({
      where: { id: mailbox.id },
      data: { hasContactRules: true },
    });
    if (count === 0) throw notFound('mailbox');
    return tx.contactRule.create({ data: { ...key, action } });
  });
}

function targetOf(matchType: RuleMatch, given: string): string {
  const isDomain = matchType === 'domain';
  const target = isDomain
    ? normalizeDomain(given.trim().replace(/^@/, ''))
    : normalizeAddress(given);
  if (target) return target;
  const example = isDomain
    ? 'a domain, such as example.com'
    : 'an address, such as ada@example.com';
  throw invalid(`The rule's target must be ${example}`, 'matchTarget');
}

/** Newest first. */
export function listContactRules(
  core: Core,
  mailbox: OpenMailbox,
  query: RuleQuery,
): Promise<ContactRule[]> {
  return findRules(core, mailbox.accountId, { ...query, mailboxId: mailbox.id });
}

/** Of every mailbox of the account, newest first. */
export function listAccountContactRules(
  core: Core,
  caller: Caller,
  query: RuleQuery & { mailboxId?: string },
): Promise<ContactRule[]> {
  requireFullAccess(caller);
  return findRules(core, caller.account.id, query);
}

function findRules(
  { db }: Core,
  accountId: string,
  { mailboxId, action, matchType, limit, offset }: RuleQuery & { mailboxId?: string },
): Promise<ContactRule[]> {
  return db.contactRule.findMany({
    where: { mailbox: { accountId }, mailboxId, action, matchType },
    orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
    skip: offset,
    take: limit,
  });
}

export async function getContactRule(
  { db }: Core,
  mailbox: OpenMailbox,
  id: string,
): Promise<ContactRule> {
  const rule = await db.contactRule.findFirst({ where: { id, mailboxId: mailbox.id } });
  if (!rule) throw notFound('contact rule');
  return rule;
}

export async function updateContactRule(
  { db }: Core,
  mailbox: OpenMailbox,
  id: string,
  { action, paused }: Partial<Pick<ContactRule, 'action' | 'paused'>>,
): Promise<ContactRule> {
  requireFullAccess(mailbox.caller);
  const [rule] = await db.contactRule.updateManyAndReturn({
    where: { id, mailboxId: mailbox.id },
    data: { action, paused, updatedAt: new Date() },
  });
  if (!rule) throw notFound('contact rule');
  return rule;
}

export async function deleteContactRule(
  { db }: Core,
  mailbox: OpenMailbox,
  id: string,
): Promise<void> {
  requireFullAccess(mailbox.caller);
  const { count } = await db.contactRule.deleteMany({ where: { id, mailboxId: mailbox.id } });
  if (count === 0) throw notFound('contact rule');
}

export function countActiveRules(
  { db }: Core,
  mailbox: OpenMailbox,
  action: RuleAction,
): Promise<number> {
  return db.contactRule.count({ where: { mailboxId: mailbox.id, action, paused: false } });
}
