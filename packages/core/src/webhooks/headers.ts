import { z } from 'zod';
import type { Core } from '../core.ts';
import { invalid } from '../errors.ts';

export type CustomHeaders = Record<string, string>;

/** What reads show in place of a header's value. */
export const MASK = '••••';

const MAX_HEADERS = 10;
const MAX_NAME_LENGTH = 256;
const MAX_VALUE_LENGTH = 1024;
// RFC 9110 §5.6.2
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const FRAMING =
  /^(host|content-(length|type)|transfer-encoding|connection|keep-alive|upgrade|te|trailer|expect)$/i;
const SIGNING = /^(x-(robotomail|mailstead)-.*|webhook-(id|timestamp|signature))$/i;

const stored = z.record(z.string(), z.string());

function problemWith(name: string, value: string): string | undefined {
  if (name.length > MAX_NAME_LENGTH || !TOKEN.test(name))
    return `each name must be an HTTP token of up to ${MAX_NAME_LENGTH} characters`;
  if (FRAMING.test(name) || SIGNING.test(name)) return `${name} is set by the server`;
  if (value.length > MAX_VALUE_LENGTH) return `${name} is over ${MAX_VALUE_LENGTH} characters`;
  if (/[^\x20-\x7e\x80-\uffff]/.test(value)) return `${name} must not hold control characters`;
}

/** Checks and encrypts them. A masked value that a client sends back keeps the one it stood for. */
export function sealHeaders(
  { secrets }: Core,
  headers: CustomHeaders | null,
  current: CustomHeaders | null = null,
): string | null {
  if (!headers) return null;
  const entries = Object.entries(headers);
  if (entries.length > MAX_HEADERS)
    throw invalid(`headers: at most ${MAX_HEADERS} are allowed`, 'headers');

  const known = new Map(Object.entries(current ?? {}));
  const checked = entries.map(([name, value]) => {
    const problem = problemWith(name, value);
    if (problem) throw invalid(`headers: ${problem}`, 'headers');
    return [name, value === MASK ? (known.get(name) ?? value) : value];
  });
  return secrets.encrypt(JSON.stringify(Object.fromEntries(checked)));
}

export function unsealHeaders({ secrets }: Core, sealed: string | null): CustomHeaders | null {
  return sealed === null ? null : stored.parse(JSON.parse(secrets.decrypt(sealed)));
}
