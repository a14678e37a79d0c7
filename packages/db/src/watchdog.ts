import pg from 'pg';

/** How long a connection may be in use before the server is asked whether it is still there. */
const SUSPECT_AFTER_MS = 2000;
const ROUND_MS = 1000;

/**
 * A pool whose queries fail when the server hangs, as they do when it is down. A time limit on
 * each query would also end honest long ones, so those are cut only when a new connection gets no
 * answer either, within the pool's `connectionTimeoutMillis`.
 */
export function watchedPool(config: pg.PoolConfig): pg.Pool {
  const pool = new pg.Pool(config);
  const open = new Set<pg.PoolClient>();
  const busySince = new Map<pg.PoolClient, number>();
  let watching = false;

  const anySuspect = (): boolean =>
    [...busySince.values()].some((since) => performance.now() - since > SUSPECT_AFTER_MS);

  async function round(): Promise<void> {
    if (anySuspect() && (await isSilent(config)) && anySuspect()) {
      // The idle ones too, or each would hold up one more caller.
      for (const client of open) client.connection.stream.destroy();
    }
    watching = false;
    if (busySince.size > 0) watch();
  }

  function watch(): void {
    if (watching) return;
    watching = true;
    setTimeout(() => void round(), ROUND_MS).unref();
  }

  return pool
    .on('connect', (client) => open.add(client))
    .on('remove', (client) => open.delete(client))
    .on('release', (_error, client) => busySince.delete(client))
    .on('acquire', (client) => {
      busySince.set(client, performance.now());
      watch();
    });
}

/** A refusal, such as "too many clients", is an answer. */
async function isSilent(config: pg.ClientConfig): Promise<boolean> {
  const probe = new pg.Client(config).on('error', () => undefined);
  try {
    await probe.connect();
    void probe.end();
    return false;
  } catch (error) {
    return !(error instanceof pg.DatabaseError);
  }
}
