import {
  createLogger,
  loadSettings,
  type Logger,
  type Settings,
  stopSignal,
  Teardown,
} from '@mailstead/runtime';

export interface Lifetime {
  settings: Settings;
  log: Logger;
  teardown: Teardown;
}

/** Runs `open`, stays up until a signal, and closes what was opened, also after a failed start. */
export async function liveUntilStopped(
  open: (lifetime: Lifetime) => Promise<void>,
): Promise<never> {
  const settings = loadSettings(process.env);
  const log = await createLogger(settings.logLevel);
  const teardown = new Teardown();
  const stopped = stopSignal();
  try {
    await open({ settings, log, teardown });
    log.info({ signal: await stopped }, 'stopping');
  } finally {
    setTimeout(() => {
      log.error('work in flight outlasted MAILSTEAD_SHUTDOWN_TIMEOUT; it will be done again');
      process.exit(1);
    }, settings.shutdownTimeoutMs).unref();
    await teardown.run();
  }
  process.exit(0);
}
