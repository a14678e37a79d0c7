import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { advance, type DeliveryStatus, type Progress } from './progress.ts';

const ORDER: DeliveryStatus[] = ['QUEUED', 'SENT', 'DELIVERED', 'FAILED', 'BOUNCED', 'COMPLAINED'];
const ADDRESSES = ['a@example.org', 'b@example.org'];
const QUEUED: Progress = {
  status: 'QUEUED',
  isForward: false,
  accepted: false,
  recipients: ADDRESSES.map((address) => ({ address, status: 'QUEUED', reply: null })),
};

const outcome = fc.record({
  address: fc.constantFrom(...ADDRESSES, 'stranger@example.org'),
  status: fc.constantFrom(...ORDER),
  reply: fc.constant(''),
});

test('no order of outcomes moves a status backwards or raises an event twice', () => {
  const property = fc.property(fc.array(fc.array(outcome)), (batches) => {
    const ranks = ({ status, recipients }: Progress) =>
      [status, ...recipients.map((one) => one.status)].map((one) => ORDER.indexOf(one));
    const raised: string[] = [];
    let before = QUEUED;
    for (const batch of batches) {
      const { progress, events } = advance(before, batch);
      ranks(progress).forEach((rank, i) => expect(rank).toBeGreaterThanOrEqual(ranks(before)[i]));
      for (const { type, recipients = [''] } of events) {
        raised.push(...recipients.map((address) => `${type} ${address}`));
      }
      before = progress;
    }
    expect(raised).toEqual([...new Set(raised)]);
    expect(raised.join()).not.toContain('stranger');
  });
  fc.assert(property, { seed: 6 });
});

test('a message is DELIVERED only when every recipient is', () => {
  const [first, second] = ADDRESSES.map((address) => ({
    address,
    status: 'DELIVERED' as const,
    reply: '250',
  }));
  const { progress } = advance(QUEUED, [first]);
  expect(progress.status).toBe('SENT');
  expect(advance(progress, [second]).progress.status).toBe('DELIVERED');
});
