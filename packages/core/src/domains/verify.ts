import type { Domain } from '@mailstead/db';
import { later } from '../calendar.ts';
import type { Caller } from '../caller.ts';
import type { Core } from '../core.ts';
import { notFound } from '../errors.ts';
import { findProblem } from './check.ts';
import { getDomain } from './domains.ts';
import { type DnsRecord, recordsFor } from './records.ts';

export interface Verification {
  domain: Domain;
  /** What is wrong at this moment, also with a record that passed before. */
  problems: string[];
}

const BATCH = 50;
const NAME_LOCK = 0x646f6d;

export async function verifyDomain(core: Core, caller: Caller, id: string): Promise<Verification> {
  const domain = await getDomain(core, caller, id);
  if (!core.settings.domains.asksDns) {
    const problem =
      'This server asks DNS only once MAILSTEAD_DOMAIN or MAILSTEAD_DNS_SERVERS is set';
    return { domain, problems: [problem] };
  }
  const verification = await checkDomain(core, domain);
  if (!verification) throw notFound('domain');
  return verification;
}

/** Checks the unverified domains that no other process has just checked. */
export async function checkPendingDomains(core: Core): Promise<void> {
  const { asksDns, checkIntervalMs } = core.settings.domains;
  if (!asksDns) return;
  const checkedBefore = later(new Date(), -checkIntervalMs / 2);
  for (let claimed = BATCH; claimed === BATCH;) {
    const due = await core.db.$queryRaw<Domain[]>`
      UPDATE domains SET "checkedAt" = ${new Date()}
      WHERE id IN (
        SELECT id FROM domains
        WHERE status = 'PENDING_VERIFICATION' AND "accountId" IS NOT NULL
          AND ("checkedAt" IS NULL OR "checkedAt" < ${checkedBefore})
        LIMIT ${BATCH} FOR UPDATE SKIP LOCKED
      )
      RETURNING *`;
    await Promise.all(due.map((domain) => checkDomain(core, domain)));
    claimed = due.length;
  }
}

/** Null when the domain was deleted meanwhile. */
async function checkDomain(core: Core, { id, ...claim }: Domain): Promise<Verification | null> {
  const records = recordsFor(core.settings, claim);
  const check = async (...wanted: DnsRecord[]): Promise<string[]> => {
    const found = await Promise.all(wanted.map((record) => findProblem(core.dns, record)));
    return found.filter((problem) => problem !== null);
  };
  const [mx, spf, dkim, dmarc] = await Promise.all([
    check(records.mx),
    // Both are the return path's, and receivers refuse mail whose bounces could go nowhere.
    check(records.sendMx, records.spf),
    check(records.dkim),
    check(records.dmarc),
  ]);
  const problems = [...mx, ...spf, ...dkim, ...dmarc];

  return core.db.$transaction(async (tx) => {
    // Two accounts may pass at the same moment, and only one can hold the name.
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(${NAME_LOCK}::int, hashtext(${claim.name}))`;
    const claims = await tx.domain.findMany({
      where: { name: claim.name, OR: [{ id }, { status: 'VERIFIED' }] },
    });
    const before = claims.find((row) => row.id === id);
    if (!before) return null;

    // A flag that became true stays true, so that a DNS outage cannot take mailboxes away.
    const flags = {
      mxVerified: before.mxVerified || mx.length === 0,
      spfVerified: before.spfVerified || spf.length === 0,
      dkimVerified: before.dkimVerified || dkim.length === 0,
      dmarcVerified: before.dmarcVerified || dmarc.length === 0,
    };
    const isTaken = claims.length > 1;
    if (isTaken)
      problems.push(`Another account has verified ${claim.name}, and must delete it first`);
    const status = !isTaken && Object.values(flags).every(Boolean) ? 'VERIFIED' : before.status;
    const [domain] = await tx.domain.updateManyAndReturn({
      where: { id },
      data: { ...flags, status },
    });
    if (status !== before.status) core.log.info({ domain: claim.name }, 'domain verified');
    return domain ? { domain, problems } : null;
  });
}
