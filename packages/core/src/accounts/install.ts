import type { Installation, Tx } from '@mailstead/db';
import { StartupError } from '@mailstead/runtime';
import { startOfMonth } from '../calendar.ts';
import type { Core } from '../core.ts';
import { keyColumns } from '../keys/keys.ts';

const FIRST_SLUG = 'agent';
const INSTALL_LOCK = 0x696e7374;

export interface FirstAccount {
  id: string;
  /** Its oldest mailbox, or null when it has none left. */
  mailbox: { id: string; address: string } | null;
}

/**
 * Makes a new database usable, and checks a used one against the settings. `apiKey` becomes the
 * first account's key, in place of the one that was given before.
 */
export async function install(core: Core, apiKey: string | undefined): Promise<FirstAccount> {
  return core.db.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(${INSTALL_LOCK})`;
    const installation =
      (await tx.installation.findFirst()) ?? (await createFirstAccount(core, tx));
    if (installation.secretFingerprint !== core.secrets.fingerprint) {
      throw new StartupError(
        'MAILSTEAD_SECRET is not the one that this database was set up with, so its stored secrets cannot be read: restore the old value',
      );
    }
    if (apiKey) await setFirstKey(tx, installation, apiKey);
    const id = installation.firstAccountId;
    const mailbox = await tx.mailbox.findFirst({
      where: { accountId: id },
      orderBy: { createdAt: 'asc' },
      select: { id: true, address: true },
    });
    return { id, mailbox };
  });
}

async function createFirstAccount({ settings, secrets }: Core, tx: Tx): Promise<Installation> {
  const address = `${FIRST_SLUG}@${settings.domain}`;
  const account = await tx.account.create({
    data: {
      email: address,
      slug: FIRST_SLUG,
      name: FIRST_SLUG,
      plan: 'unlimited',
      emailVerified: true,
      inboundResetAt: startOfMonth(new Date(), 1),
      mailboxes: { create: { address } },
    },
  });
  return tx.installation.create({
    data: { secretFingerprint: secrets.fingerprint, firstAccountId: account.id },
  });
}

async function setFirstKey(
  tx: Tx,
  { id, firstAccountId, firstKeyId }: Installation,
  key: string,
): Promise<void> {
  const columns = keyColumns(key);
  // A key that was revoked, or whose account was deleted, does not come back with a restart.
  if (await tx.apiKey.count({ where: { hash: columns.hash } })) return;
  if (!(await tx.account.count({ where: { id: firstAccountId } }))) return;

  if (firstKeyId) await tx.apiKey.deleteMany({ where: { id: firstKeyId, revokedAt: null } });
  const created = await tx.apiKey.create({
    data: { ...columns, accountId: firstAccountId, name: 'default', mailboxIds: [] },
  });
  await tx.installation.update({ where: { id }, data: { firstKeyId: created.id } });
}
