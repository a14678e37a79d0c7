import type { Tx } from '@mailstead/db';
import { type Caller, requireFullAccess } from '../caller.ts';
import type { Core } from '../core.ts';
import { invalid, notFound, RefusedError } from '../errors.ts';
import { withLedger } from '../ledger/ledger.ts';
import { planOf } from '../plans/plans.ts';
import { claimAddress } from './addresses.ts';
import { admit, type OpenMailbox } from './open.ts';

export interface NewMailbox {
  localPart: string;
  /** Default: the platform's domain. */
  domainId?: string | null;
  displayName?: string | null;
  description?: string | null;
  externalId?: string | null;
  /** Its name in the address-keyed API, where that is not the local part. */
  handle?: string | null;
}

// RFC 5321 §4.1.2: a dot stands only between other characters.
const LOCAL_PART = /^(?=.{1,64}$)[a-z0-9_-]+(\.[a-z0-9_-]+)*$/;

export async function createMailbox(
  core: Core,
  caller: Caller,
  { localPart, ...fields }: NewMailbox,
): Promise<OpenMailbox> {
  requireFullAccess(caller);
  const name = localPart.toLowerCase();
  if (!LOCAL_PART.test(name)) {
    throw invalid(
      'address: use 1 to 64 letters, digits, "_" and "-", with single dots between them',
      'address',
    );
  }
  const accountId = caller.account.id;

  return withLedger(core, [accountId], async (ledger) => {
    const { tx } = ledger;
    const domain = fields.domainId
      ? await verifiedDomain(tx, accountId, fields.domainId)
      : core.settings.domain;
    const limit = planOf(core, ledger.account(accountId)).mailboxes;
    if (limit !== null && (await tx.mailbox.count({ where: { accountId } })) >= limit) {
      throw new RefusedError(
        { kind: 'plan-limit' },
        `The plan allows ${limit} mailboxes: delete one, or upgrade`,
      );
    }
    const address = `${name}@${domain}`;
    return admit(caller, await claimAddress(tx, { ...fields, accountId, address }));
  });
}

async function verifiedDomain(tx: Tx, accountId: string, id: string): Promise<string> {
  const domain = await tx.domain.findFirst({ where: { id, accountId } });
  if (!domain) throw notFound('domain');
  if (domain.status !== 'VERIFIED')
    throw invalid(`Verify ${domain.name} before adding mailboxes to it`, 'domainId');
  return domain.name;
}
