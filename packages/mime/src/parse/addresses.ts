import { domainToASCII } from 'node:url';
import addressparser from 'nodemailer/lib/addressparser';
import { decodeWords } from './encoded-words.ts';
import { singleLine } from './text.ts';

export interface NamedAddress {
  address: string;
  name: string | null;
}

/** RFC 5321 §4.5.3.1.3. The 64 octets for a local part are not held to: SRS and VERP exceed them. */
const MAX_ADDRESS_BYTES = 254;
/** Room for thousands of recipients. The header itself is kept whole. */
const MAX_LIST_LENGTH = 128 * 1024;

/** RFC 5322 §3.2.3 and RFC 6532 §3.2. Dots may stand anywhere, as in old Japanese mobile addresses. */
const BARE_LOCAL_PART = /^[^\s\p{Cc}\p{Cs}"(),:;<>@[\\\]]+$/u;
const QUOTED_LOCAL_PART = /^"(?:[^\p{Cc}\p{Cs}"\\<>]|\\[ -;=?-~])+"$/u;
const HOST_NAME = /^[a-z\d_](?:[a-z\d_-]{0,61}[a-z\d])?(?:\.[a-z\d_](?:[a-z\d_-]{0,61}[a-z\d])?)*$/;
const ADDRESS_LITERAL = /^\[(?:[\d.]+|ipv6:[\da-f:.]+)\]$/;

/** The form in which addresses are compared, or null for what is not an address. */
export function normalizeAddress(address: string): string | null {
  const trimmed = address.trim();
  const at = trimmed.lastIndexOf('@');
  if (at < 1 || trimmed.length > 2 * MAX_ADDRESS_BYTES) return null;
  const localPart = normalizeLocalPart(trimmed.slice(0, at).toLowerCase().normalize('NFC'));
  const domain = normalizeDomain(trimmed.slice(at + 1));
  if (localPart === null || domain === null) return null;
  const normalized = `${localPart}@${domain}`;
  return Buffer.byteLength(normalized) <= MAX_ADDRESS_BYTES ? normalized : null;
}

function normalizeLocalPart(localPart: string): string | null {
  if (BARE_LOCAL_PART.test(localPart)) return localPart;
  if (!QUOTED_LOCAL_PART.test(localPart)) return null;
  // RFC 5322 §3.2.4: quotes that are not needed are no part of the name.
  const unquoted = localPart.slice(1, -1).replace(/\\(.)/g, '$1');
  return BARE_LOCAL_PART.test(unquoted) ? unquoted : localPart;
}

function normalizeDomain(domain: string): string | null {
  const lowered = domain.toLowerCase();
  if (ADDRESS_LITERAL.test(lowered)) return lowered;
  // domainToASCII reads the host of a URL: it would stop at a slash and undo percent escapes.
  if (/[\s/\\?#%:]/.test(domain)) return null;
  const ascii = /^\p{ASCII}*$/u.test(domain) ? lowered : domainToASCII(domain);
  const name = ascii.replace(/\.$/, '');
  return HOST_NAME.test(name) ? name : null;
}

/** The mailboxes of an address header whose encoded words are still encoded, groups flattened. */
export function parseAddressList(value: string): NamedAddress[] {
  if (value === '') return [];
  const list =
    value.length > MAX_LIST_LENGTH
      ? value.slice(0, value.lastIndexOf(',', MAX_LIST_LENGTH) + 1)
      : value;
  const mailboxes = readMailboxes(list);
  // Some senders encode the whole header, address and all.
  return mailboxes.length === 0 && list.includes('=?')
    ? readMailboxes(decodeWords(list))
    : mailboxes;
}

function readMailboxes(list: string): NamedAddress[] {
  return addressparser(list, { flatten: true })
    .map(({ address, name }) => ({
      // RFC 5322 §4.4: a source route in front of the address is ignored.
      address: singleLine(address)
        .replace(/^@[^:]*:/, '')
        .trim(),
      name: singleLine(decodeWords(name)).trim() || null,
    }))
    .filter(({ address }) => address !== '');
}
