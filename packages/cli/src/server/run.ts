import { StartupError } from '@mailstead/runtime';
import { liveUntilStopped } from './lifetime.ts';
import { serve } from './serve.ts';
import type { ServiceName } from './services.ts';

function required(name: string, value: string | undefined): string {
  if (value) return value;
  throw new StartupError(
    `${name} must be set for "mailstead run", since separate services share it`,
  );
}

export function run(name: ServiceName): Promise<never> {
  return liveUntilStopped(async (lifetime) => {
    const { settings, log } = lifetime;
    const databaseUrl = required('DATABASE_URL', settings.databaseUrl);
    required('REDIS_URL', settings.redisUrl);
    await serve(lifetime, { databaseUrl, secret: required('MAILSTEAD_SECRET', settings.secret) }, [
      name,
    ]);
    log.info({ service: name, port: settings.httpPort }, 'ready');
  });
}
