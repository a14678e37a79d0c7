import { type NamedAddress, normalizeAddress } from '../parse/addresses.ts';

const MAX_LENGTH = 998;
/** An unquoted name may hold a comma or an at sign, but with both it is a list of addresses. */
const LIST = /[,;]/;
/** RFC 5321 §2.3.5: a domain is fully qualified. An address literal is not one. */
const DOMAIN = /@[^@[]+\.[a-z][^.@]*$/;

/** Reads `ada@example.com` or `Ada <ada@example.com>`. Null for anything else, a list included. */
export function parseRecipient(text: string): NamedAddress | null {
  if (text.length > MAX_LENGTH) return null;
  const given = text.trim();
  if (/\p{Cc}/u.test(given)) return null;

  const [, quoted, plain = '', inBrackets] =
    /^(?:"((?:[^"\\]|\\.)*)" *|([^<>]*))<([^<>]+)>$/.exec(given) ?? [];
  if (plain.includes('@') && LIST.test(plain)) return null;
  const address = normalizeAddress(inBrackets ?? given);
  if (!address || !DOMAIN.test(address)) return null;
  return { address, name: (quoted?.replace(/\\(.)/g, '$1') ?? plain).trim() || null };
}
