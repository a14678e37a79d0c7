import type { Outcome } from '@mailstead/core/delivery';
import type { Transport } from './transport.ts';

const SIMULATOR = /^([a-z]+)(?:\+.*)?@simulator\.test$/;

const DELIVERED = { status: 'DELIVERED', reply: '250 2.0.0 Simulated delivery' } as const;

// None of these suppresses its address, so a test can be run twice.
const SIMULATIONS = new Map<string, Omit<Outcome, 'address'>[]>([
  ['delivered', [DELIVERED]],
  ['bounced', [{ status: 'BOUNCED', reply: '550 5.1.1 Simulated bounce' }]],
  ['complained', [DELIVERED, { status: 'COMPLAINED', reply: 'Simulated complaint' }]],
]);

/** Sends nothing. */
export const sandboxTransport: Transport = (_parcel, recipients) => {
  const outcomes = recipients.flatMap((address): Outcome[] => {
    const sequel = SIMULATIONS.get(SIMULATOR.exec(address)?.[1] ?? '') ?? [];
    return [
      { address, status: 'SENT', reply: 'Kept in the sandbox; nothing left this machine' },
      ...sequel.map((outcome) => ({ address, ...outcome })),
    ];
  });
  return Promise.resolve({ outcomes });
};
