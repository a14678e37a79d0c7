// How outcomes move an outbound message. No I/O.
import type { EventType } from '@mailstead/events';

export type DeliveryStatus = 'QUEUED' | 'SENT' | 'DELIVERED' | 'FAILED' | 'BOUNCED' | 'COMPLAINED';

/** What was learned about one recipient. */
export interface Outcome {
  /** Null for a complaint whose author is hidden. */
  address: string | null;
  /** QUEUED means that it is to be tried again. */
  status: DeliveryStatus;
  /** The remote server's words, or our own reason. */
  reply: string;
  /** The address joins the account's suppression list. */
  suppress?: boolean;
}

export interface Progress {
  status: DeliveryStatus;
  isForward: boolean;
  /** Some server has taken it, so its first event has been raised. */
  accepted: boolean;
  recipients: { address: string; status: DeliveryStatus; reply: string | null }[];
}

export interface Step {
  progress: Progress;
  /** The outcomes that were news. */
  applied: Outcome[];
  events: { type: EventType; recipients?: string[] }[];
}

// A server may take a message and return it later, so DELIVERED is not the end.
const NEXT: Record<DeliveryStatus, DeliveryStatus[]> = {
  QUEUED: ['QUEUED', 'SENT', 'DELIVERED', 'FAILED', 'BOUNCED', 'COMPLAINED'],
  SENT: ['DELIVERED', 'FAILED', 'BOUNCED', 'COMPLAINED'],
  DELIVERED: ['BOUNCED', 'COMPLAINED'],
  FAILED: ['COMPLAINED'],
  BOUNCED: ['COMPLAINED'],
  COMPLAINED: [],
};
const WORST_FIRST = ['COMPLAINED', 'BOUNCED', 'FAILED'] as const;
const EVENTS = [
  ['DELIVERED', 'message.delivered'],
  ['BOUNCED', 'message.bounced'],
  ['FAILED', 'message.failed'],
  ['COMPLAINED', 'message.complaint'],
] as const;

/** Applies outcomes in order. One that is late or repeated changes nothing and raises nothing. */
export function advance(before: Progress, outcomes: Outcome[]): Step {
  const recipients = new Map(before.recipients.map((one) => [one.address, one]));
  const applied: Outcome[] = [];
  for (const outcome of outcomes) {
    const { address, status, reply } = outcome;
    const current = address === null ? before.status : recipients.get(address)?.status;
    if (!current || !NEXT[current].includes(status)) continue;
    if (address !== null) recipients.set(address, { address, status, reply });
    applied.push(outcome);
  }

  const accepted = before.accepted || applied.some(({ status }) => isAccepted(status));
  const events: Step['events'] = [];
  if (accepted && !before.accepted) {
    events.push({ type: before.isForward ? 'message.forwarded' : 'message.sent' });
  }
  for (const [status, type] of EVENTS) {
    const matching = applied.filter((outcome) => outcome.status === status);
    if (matching.length === 0) continue;
    events.push({ type, recipients: matching.flatMap(({ address }) => address ?? []) });
  }

  const after = [...recipients.values()];
  const known = [before, ...applied].map(({ status }) => status);
  const status =
    WORST_FIRST.find((bad) => known.includes(bad)) ??
    (after.every((one) => one.status === 'DELIVERED') ? 'DELIVERED' : accepted ? 'SENT' : 'QUEUED');
  return { progress: { ...before, status, accepted, recipients: after }, applied, events };
}

function isAccepted(status: DeliveryStatus): boolean {
  return status === 'SENT' || status === 'DELIVERED';
}
