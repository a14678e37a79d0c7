import { randomBytes } from 'node:crypto';
import { generateKey } from '@mailstead/core/keys';
import { signInLink } from '@mailstead/core/sessions';
import { startEmbeddedPostgres } from '@mailstead/db/embedded';
import { reachableHost } from '@mailstead/runtime';
import { announceInstance, lockDataFolder, storedSecret } from '../data-folder/index.ts';
import { type Lifetime, liveUntilStopped } from './lifetime.ts';
import { serve } from './serve.ts';
import { SERVICE_NAMES } from './services.ts';
import { welcome } from './welcome.ts';

const randomSecret = (): string => randomBytes(32).toString('hex');

export function start(): Promise<never> {
  return liveUntilStopped(async (lifetime) => {
    const { settings: given, teardown } = lifetime;
    const { dataDir } = given;
    const lock = await lockDataFolder(dataDir);
    teardown.add(() => lock.release());

    const apiKey = given.apiKey ?? (await storedSecret(dataDir, 'api-key', generateKey));
    const adminKey = given.adminKey ?? (await storedSecret(dataDir, 'admin-key', randomSecret));
    const secret = given.secret ?? (await storedSecret(dataDir, 'secret', randomSecret));
    const databaseUrl = given.databaseUrl ?? (await embeddedDatabase(lifetime));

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
    // A key that the operator chose is known already, and stays out of whatever collects this output.
    process.stdout.write(
      welcome(settings, { address, link, apiKey: given.apiKey ? '$MAILSTEAD_API_KEY' : apiKey }),
    );
  });
}

async function embeddedDatabase({ settings: { dataDir }, teardown }: Lifetime): Promise<string> {
  const password = await storedSecret(dataDir, 'postgres-password', randomSecret);
  const postgres = await startEmbeddedPostgres({ dataDir, password });
  teardown.add(() => postgres.stop());
  return postgres.url;
}
