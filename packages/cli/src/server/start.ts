import type { Core } from '@mailstead/core';
import { generateKey, keyColumns } from '@mailstead/core/keys';
import { signInLink } from '@mailstead/core/sessions';
import { reachableHost } from '@mailstead/runtime';
import { announceInstance, lockDataFolder, storedSecret } from '../data-folder/index.ts';
import { randomSecret, startEmbeddedDatabase } from './database.ts';
import { liveUntilStopped } from './lifetime.ts';
import { serve } from './serve.ts';
import { SERVICE_NAMES } from './services.ts';
import { welcome } from './welcome.ts';

export function start(): Promise<never> {
  return liveUntilStopped(async (lifetime) => {
    const { settings: given, teardown } = lifetime;
    const { dataDir } = given;
    const lock = await lockDataFolder(dataDir);
    teardown.add(() => lock.release());

    const apiKey = given.apiKey ?? (await storedSecret(dataDir, 'api-key', generateKey));
    const adminKey = given.adminKey ?? (await storedSecret(dataDir, 'admin-key', randomSecret));
    const secret = given.secret ?? (await storedSecret(dataDir, 'secret', randomSecret));
    const databaseUrl = given.databaseUrl ?? (await startEmbeddedDatabase(dataDir, teardown));

    const settings = { ...given, apiKey, adminKey };
    const { core, firstAccount } = await serve(
      { ...lifetime, settings },
      { databaseUrl, secret },
      SERVICE_NAMES,
    );
    const url = `http://${reachableHost(settings.host)}:${settings.httpPort}`;
    teardown.add(
      await announceInstance(dataDir, {
        url,
        databaseUrl: given.databaseUrl ? undefined : databaseUrl,
      }),
    );
    const address = firstAccount.mailbox?.address;
    const link = address && (await signInLink(core, firstAccount.id));
    const shownKey = await keyToShow(core, apiKey, given.apiKey !== undefined);
    process.stdout.write(welcome(settings, { address, link, apiKey: shownKey }));
  });
}

/** A key that the operator chose is known already, and stays out of whatever collects the output. */
async function keyToShow(core: Core, key: string, isGiven: boolean): Promise<string | undefined> {
  const isLive = await core.db.apiKey.count({
    where: { hash: keyColumns(key).hash, revokedAt: null },
  });
  if (!isLive) return undefined;
  return isGiven ? '$MAILSTEAD_API_KEY' : key;
}
