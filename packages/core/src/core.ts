import type { BlobStore } from '@mailstead/blobs';
import type { Bus } from '@mailstead/bus';
import type { Db } from '@mailstead/db';
import type { Dns, Logger, Metrics, Settings } from '@mailstead/runtime';
import type { Plans } from './plans/plans.ts';
import type { Secrets } from './secrets.ts';

/** What the rules work with. Every function in this package takes it first. */
export interface Core {
  settings: Settings;
  log: Logger;
  metrics: Metrics;
  db: Db;
  blobs: BlobStore;
  bus: Bus;
  dns: Dns;
  secrets: Secrets;
  plans: Plans;
}
