import type { Findings, Outcome } from '@mailstead/core/delivery';
import type { Parcel } from '../parcel.ts';

export type Result = Pick<Findings, 'outcomes' | 'externalId'>;

/** Gives an outcome for every recipient. It rejects only for a fault on our side. */
export type Transport = (parcel: Parcel, recipients: string[]) => Promise<Result>;

export function sameForAll(recipients: string[], status: Outcome['status'], reply: string): Result {
  return { outcomes: recipients.map((address) => ({ address, status, reply })) };
}
