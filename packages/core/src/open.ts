import { openBlobStore } from '@mailstead/blobs';
import { openBus } from '@mailstead/bus';
import { openDb } from '@mailstead/db';
import {
  createDns,
  createMetrics,
  type Logger,
  type ReadinessChecks,
  type Settings,
  type Teardown,
} from '@mailstead/runtime';
import type { Core } from './core.ts';
import { loadPlans } from './plans/file.ts';
import { createSecrets } from './secrets.ts';

export interface CoreOptions {
  settings: Settings;
  log: Logger;
  /** Of a database that is already migrated. */
  databaseUrl: string;
  secret: string;
}

/** Connects to the stores. `teardown` closes them again. */
export async function openCore(
  { settings, log, databaseUrl, secret }: CoreOptions,
  teardown: Teardown,
): Promise<Core> {
  const plans = await loadPlans(settings.accounts.plansFile);
  const db = openDb(databaseUrl, settings.databasePoolSize);
  teardown.add(() => db.$disconnect());
  const blobs = await openBlobStore(settings);
  const bus = await openBus({ redisUrl: settings.redisUrl, databaseUrl, log });
  teardown.add(() => bus.close());
  const dns = createDns(settings.dnsServers);
  return {
    settings,
    log,
    metrics: await createMetrics(),
    db,
    blobs,
    bus,
    dns,
    secrets: createSecrets(secret),
    plans,
  };
}

export function storeChecks({ db, bus, blobs }: Core): ReadinessChecks {
  return {
    database: () => db.$queryRaw`SELECT 1`,
    queues: () => bus.check(),
    blobs: () => blobs.check(),
  };
}
