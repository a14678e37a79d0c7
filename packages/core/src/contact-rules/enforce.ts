import type { ContactRule, Mailbox } from '@mailstead/db';
import type { Authentication } from '@mailstead/events';
import { normalizeAddress } from '@mailstead/mime/parse';
import type { Core } from '../core.ts';
import { RefusedError } from '../errors.ts';

type FilteredMailbox = Pick<Mailbox, 'id' | 'filterMode' | 'hasContactRules'>;

export interface Sender {
  /** The address in the From header. */
  from: string;
  /** Null when senders are not checked. */
  authentication: Authentication | null;
}

/** Makes no query for a mailbox that never had a rule, and otherwise one. */
export async function isSenderBlocked(
  core: Core,
  mailbox: FilteredMailbox,
  { from, authentication }: Sender,
): Promise<boolean> {
  const rules = await rulesAbout(core, mailbox, [from]);
  // Anyone can write an allowed address in From, so one that fails DMARC earns nothing.
  const isForged = authentication?.dmarc === 'fail';
  const trusted = isForged ? rules.filter(({ action }) => action === 'block') : rules;
  return blocks(mailbox, decidingRule(trusted, from));
}

/** Refuses with the first address that the mailbox may not write to. */
export async function requireAllowedRecipients(
  core: Core,
  mailbox: FilteredMailbox,
  addresses: string[],
): Promise<void> {
  const rules = await rulesAbout(core, mailbox, addresses);
  for (const address of addresses) {
    const rule = decidingRule(rules, address);
    if (!blocks(mailbox, rule)) continue;
    throw new RefusedError(
      { kind: 'blocked', address, ruleId: rule?.id ?? null },
      rule
        ? `A contact rule of this mailbox blocks ${address}: pause or delete the rule for ${rule.matchTarget}`
        : `This mailbox writes only to allowed contacts: add an allow rule for ${address}`,
    );
  }
}

function blocks({ filterMode }: FilteredMailbox, rule: ContactRule | undefined): boolean {
  return rule ? rule.action === 'block' : filterMode === 'whitelist';
}

/** A rule for the address wins over one for its domain. */
function decidingRule(rules: ContactRule[], address: string): ContactRule | undefined {
  return targetsOf(address)
    .map((target) => rules.find(({ matchTarget }) => matchTarget === target))
    .find(Boolean);
}

/** The address and then its domain. A malformed local part does not hide the domain. */
function targetsOf(address: string): string[] {
  const at = address.lastIndexOf('@');
  const domain = at < 0 ? null : normalizeDomain(address.slice(at + 1));
  return [normalizeAddress(address), domain].filter((target) => target !== null);
}

export function normalizeDomain(domain: string): string | null {
  return domain.includes('@') ? null : (normalizeAddress(`a@${domain}`)?.slice(2) ?? null);
}

async function rulesAbout(
  { db }: Core,
  mailbox: FilteredMailbox,
  addresses: string[],
): Promise<ContactRule[]> {
  if (!mailbox.hasContactRules) return [];
  return db.contactRule.findMany({
    where: {
      mailboxId: mailbox.id,
      matchType: { in: ['exact_email', 'domain'] },
      matchTarget: { in: addresses.flatMap(targetsOf) },
      paused: false,
    },
  });
}
