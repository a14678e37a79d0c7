import { type Core, openCore, storeChecks } from '@mailstead/core';
import { type FirstAccount, install } from '@mailstead/core/accounts';
import { serveMetrics } from '@mailstead/core/metrics';
import { openHttpFront } from '@mailstead/runtime';
import { migrateDatabase } from './database.ts';
import type { Lifetime } from './lifetime.ts';
import { type ServiceName, START_SERVICE } from './services.ts';

export interface Stores {
  databaseUrl: string;
  secret: string;
}

/** Brings the database up to date, and starts the named services on it. */
export async function serve(
  { settings, log, teardown }: Lifetime,
  stores: Stores,
  names: readonly ServiceName[],
): Promise<{ core: Core; firstAccount: FirstAccount }> {
  const applied = await migrateDatabase(stores.databaseUrl);
  if (applied.length > 0) log.debug({ applied }, 'migrated the database');
  const core = await openCore({ settings, log, ...stores }, teardown);
  const firstAccount = await install(core, settings.apiKey);

  const front = await openHttpFront({
    host: settings.host,
    port: settings.httpPort,
    setting: 'MAILSTEAD_HTTP_PORT',
  });
  teardown.add(() => front.close());
  const services = [serveMetrics(core, { withQueues: names.includes('api') })];
  for (const name of names) {
    const service = await START_SERVICE[name]({ ...core, log: log.child({ service: name }) });
    teardown.add(() => service.stop());
    services.push(service);
  }
  front.serve(services, storeChecks(core));
  return { core, firstAccount };
}
