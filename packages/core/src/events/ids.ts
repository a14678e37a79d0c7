import { sha256 } from '../hash.ts';

const EVENT_ID = /^(\d{1,15})-(\d{4,15})-([0-9a-f]{4})$/;

/** Ties an id to its account, so that one from another account or server is noticed. */
function checkDigits(accountId: string, ms: number, sequence: number): string {
  return sha256(`${accountId} ${ms} ${sequence}`).slice(0, 4);
}

/** `<epoch milliseconds>-<sequence>-<check>`: an event's id, and the place in the log just after it. */
export function eventId(accountId: string, sequence: number, time: Date): string {
  const ms = time.getTime();
  return `${ms}-${String(sequence).padStart(4, '0')}-${checkDigits(accountId, ms, sequence)}`;
}

/** Null for an id that was not made for this account. */
export function sequenceOf(accountId: string, id: string): number | null {
  const [, ms, sequence, check] = EVENT_ID.exec(id) ?? [];
  return check === checkDigits(accountId, Number(ms), Number(sequence)) ? Number(sequence) : null;
}
