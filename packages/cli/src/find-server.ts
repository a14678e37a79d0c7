import { loadSettings, reachableHost, StartupError } from '@mailstead/runtime';
import { readInstance, readStoredSecret } from './data-folder/index.ts';

const KEYS = {
  'api-key': { name: 'API key', variable: 'MAILSTEAD_API_KEY', setting: 'apiKey' },
  'admin-key': { name: 'admin key', variable: 'MAILSTEAD_ADMIN_KEY', setting: 'adminKey' },
} as const;

export interface FoundServer {
  /** Without a trailing slash. */
  url: string;
  key: string;
}

/** The server that `--url` or MAILSTEAD_URL names, or else the local one. Only that gets a stored key. */
export async function findServer(
  kind: keyof typeof KEYS,
  givenUrl: string | undefined,
): Promise<FoundServer> {
  const settings = loadSettings(process.env);
  const { dataDir, host, httpPort } = settings;
  const localUrl =
    (await readInstance(dataDir))?.url ?? `http://${reachableHost(host)}:${httpPort}`;
  const url = (givenUrl ?? (process.env.MAILSTEAD_URL || localUrl)).replace(/(\/v1)?\/*$/, '');
  if (!isWebUrl(url)) {
    throw new StartupError('--url and MAILSTEAD_URL must start with http:// or https://');
  }

  const { name, variable, setting } = KEYS[kind];
  const isLocal = url.replace('//localhost:', '//127.0.0.1:') === localUrl;
  const key = settings[setting] ?? (isLocal ? await readStoredSecret(dataDir, kind) : null);
  if (key) return { url, key };
  throw new StartupError(
    isLocal
      ? `there is no ${name} in ${dataDir}: set ${variable} or MAILSTEAD_DATA_DIR`
      : `set ${variable} to the ${name} of ${url}`,
  );
}

export function isWebUrl(text: string): boolean {
  return /^https?:\/\//.test(text) && URL.canParse(text);
}
