import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { isOutage } from '../errors.ts';

interface Waiter<Item, Result> {
  item: Item;
  resolve: (result: Result) => void;
  reject: (error: unknown) => void;
}

const MAX_GROUP = 200;

/**
 * Lets work that arrives during a commit share the next one. Lanes run side by side, so a busy
 * account holds up no other. After a shared commit the lane gathers for `lingerMs` more, so a
 * client that works alone never waits.
 *
 * `commit` must be all or nothing, and return a result for each item, in order.
 */
export function groupCommit<Item, Result>(
  commit: (items: Item[]) => Promise<Result[]>,
  { lingerMs = 0 }: { lingerMs?: number } = {},
): (lane: string, item: Item) => Promise<Result> {
  const lanes = new Map<string, Waiter<Item, Result>[]>();

  async function settle(group: Waiter<Item, Result>[]): Promise<void> {
    try {
      const results = await commit(group.map(({ item }) => item));
      results.forEach((result, index) => group[index]?.resolve(result));
    } catch (error) {
      // One bad item must not fail its neighbours, so each gets a commit of its own.
      if (group.length > 1 && !isOutage(error)) for (const waiter of group) await settle([waiter]);
      else for (const waiter of group) waiter.reject(error);
    }
  }

  async function drain(lane: string, waiting: Waiter<Item, Result>[]): Promise<void> {
    lanes.set(lane, waiting);
    while (waiting.length > 0) {
      // What the other sockets have already delivered joins in this turn of the event loop.
      await setImmediate();
      const group = waiting.splice(0, MAX_GROUP);
      await settle(group);
      if (lingerMs > 0 && group.length > 1 && waiting.length < MAX_GROUP) await sleep(lingerMs);
    }
    lanes.delete(lane);
  }

  return (lane, item) =>
    new Promise((resolve, reject) => {
      const waiting = lanes.get(lane);
      if (waiting) waiting.push({ item, resolve, reject });
      else void drain(lane, [{ item, resolve, reject }]);
    });
}
