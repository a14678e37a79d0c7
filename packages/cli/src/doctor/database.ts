import { createSecrets } from '@mailstead/core';
import { type DnsRecord, platformRecords } from '@mailstead/core/domains';
import { type Db, openDb } from '@mailstead/db';
import type { Settings } from '@mailstead/runtime';
import { readInstance, readStoredSecret } from '../data-folder/index.ts';
import { causeOf, type Finding, placeOf } from './finding.ts';

interface DatabaseCheck {
  finding: Finding;
  /** The platform domain's, which hold a key that is kept in the database. */
  records?: Record<string, DnsRecord>;
}

const found = (verdict: Finding['verdict'], ...lines: string[]): DatabaseCheck => ({
  finding: { verdict, subject: 'Database', lines },
});

export async function checkDatabase(settings: Settings): Promise<DatabaseCheck> {
  const url = settings.databaseUrl ?? (await readInstance(settings.dataDir))?.databaseUrl;
  if (!url) {
    return found(
      'note',
      `The embedded PostgreSQL in ${settings.dataDir} is not running, so it was not checked`,
      'Run the doctor beside "mailstead start", with the same settings',
    );
  }
  const db = openDb(url, 1);
  try {
    return await inspect(settings, db, `PostgreSQL at ${placeOf(url)}`);
  } catch (error) {
    return found(
      'FAIL',
      `Cannot use PostgreSQL at ${placeOf(url)} (${causeOf(error)})`,
      settings.databaseUrl
        ? 'Start it, or correct DATABASE_URL'
        : 'The server that ran it has gone: run "mailstead start" again',
    );
  } finally {
    await db.$disconnect();
  }
}

async function inspect(settings: Settings, db: Db, name: string): Promise<DatabaseCheck> {
  const [server] = await db.$queryRaw<{ encoding: string; isMigrated: boolean }[]>`
    SELECT current_setting('server_encoding') AS encoding, to_regclass('installation') IS NOT NULL AS "isMigrated"`;
  if (server?.encoding !== 'UTF8')
    return found('FAIL', `${name} is not in UTF-8`, 'Create the database with ENCODING UTF8');
  const installation = server.isMigrated ? await db.installation.findFirst() : null;
  if (!installation) return found('ok', `${name}; the first start will set it up`);

  const secret = settings.secret ?? (await readStoredSecret(settings.dataDir, 'secret'));
  const secrets = createSecrets(secret ?? '');
  if (secrets.fingerprint !== installation.secretFingerprint) {
    return found(
      'FAIL',
      `${name} answers, but its stored secrets cannot be read`,
      'Set MAILSTEAD_SECRET to the value that the database was set up with',
    );
  }
  const records = settings.domainIsSet
    ? await platformRecords({ db, settings, secrets })
    : undefined;
  return { ...found('ok', name), records };
}
