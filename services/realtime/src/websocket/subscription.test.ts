import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Subscription } from './subscription.ts';

const INBOXES = ['a', 'b', 'c'];
const step = fc.record({ adds: fc.boolean(), ids: fc.subarray(INBOXES) });

test('an inbox is heard exactly when the last step that covered it was a subscribe', () => {
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      const subscription = new Subscription();
      for (const { adds, ids } of steps) {
        if (adds) subscription.add(ids, []);
        else subscription.drop(ids);
      }
      for (const inbox of [...INBOXES, 'made later']) {
        const last = steps.findLast(({ ids }) => ids.length === 0 || ids.includes(inbox));
        expect(subscription.matches(inbox, 'message.sent')).toBe(last?.adds ?? false);
      }
    }),
    { seed: 1 },
  );
});

test('types start afresh once no inbox is left', () => {
  const subscription = new Subscription();
  subscription.add(['a'], []);
  subscription.drop(['a']);
  subscription.add(['b'], ['message.sent']);
  expect(subscription.filters).toEqual({ inbox_ids: ['b'], event_types: ['message.sent'] });
});
