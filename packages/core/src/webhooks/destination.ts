import { isIP } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { mayDial, resolveHost } from '@mailstead/runtime';
import type { Core } from '../core.ts';
import { invalid, RefusedError } from '../errors.ts';

type Destination = Pick<URL, 'protocol' | 'hostname'>;

/** A name that no public DNS answers: a single label, or one of RFC 6761, 6762 or 8375. */
const LOCAL_NAME = /^[^.]+\.?$|\.(localhost|local|localdomain|internal|home\.arpa)\.?$/;
/** Every connection is checked again, so a slow resolver need not hold up the request. */
const CHECK_PATIENCE_MS = 2000;
const MAX_URL_LENGTH = 2048;

function refuseAddress(): RefusedError {
  return invalid(
    'url: must not lead to a private or local address, unless MAILSTEAD_WEBHOOK_ALLOW covers it',
    'url',
  );
}

function refusePlainHttp(): RefusedError {
  return invalid(`url: must use HTTPS, or a private address in MAILSTEAD_WEBHOOK_ALLOW`, 'url');
}

/** The host's addresses that a webhook may be posted to. Rejects when there is none. */
export async function dialableAddresses(
  { dns, settings }: Pick<Core, 'dns' | 'settings'>,
  { protocol, hostname }: Destination,
): Promise<string[]> {
  const permitted: string[] = [];
  let refusal = refuseAddress;
  for (const address of await resolveHost(dns, hostname)) {
    if (!mayDial(address, settings.webhooks.allow)) continue;
    const isPublic = mayDial(address, []);
    // RFC 4291 §2.5.5.2: a public host has no reason to be named by a mapped address.
    if (isPublic && /^::ffff:/i.test(address)) continue;
    if (isPublic && protocol !== 'https:') refusal = refusePlainHttp;
    else permitted.push(address);
  }
  if (permitted.length === 0) throw refusal();
  return permitted;
}

/** Refuses a URL that could never be posted to. A public name may get its DNS records later. */
export async function checkUrl(core: Pick<Core, 'dns' | 'settings'>, given: string): Promise<void> {
  if (given.length > MAX_URL_LENGTH)
    throw invalid(`url: must have at most ${MAX_URL_LENGTH} characters`, 'url');
  if (!/^https?:\/\/[^\s\p{Cc}]+$/iu.test(given) || !URL.canParse(given))
    throw invalid('url: must be a URL that starts with https://', 'url');
  const url = new URL(given);
  if (url.username || url.password)
    throw invalid('url: must not hold credentials; send them in a custom header', 'url');

  const isLocal = !isIP(url.hostname.replace(/^\[|\]$/g, '')) && LOCAL_NAME.test(url.hostname);
  const needsAllowance = isLocal || url.protocol === 'http:';
  const refusal = isLocal ? refuseAddress : refusePlainHttp;
  if (needsAllowance && core.settings.webhooks.allow.length === 0) throw refusal();

  const lookup = dialableAddresses(core, url).catch((error: unknown) => {
    if (error instanceof RefusedError) throw error;
  });
  const addresses = await Promise.race([
    lookup,
    sleep(CHECK_PATIENCE_MS, undefined, { ref: false }),
  ]);
  if (!addresses && needsAllowance) throw refusal();
}
