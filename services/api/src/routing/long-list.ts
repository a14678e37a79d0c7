import { randomUUID } from 'node:crypto';
import { pipeline } from 'node:stream/promises';
import type { Response } from 'express';

const CHUNK_LENGTH = 2 ** 20;

/**
 * Sends a JSON answer whose one list may be too large for memory, or for a string, an item at a
 * time. It returns the answer without the items, so that a handler is still checked against its schema.
 */
export async function sendLongList<Item, Shown, Answer>(
  response: Response,
  items: AsyncIterable<Item>,
  present: (item: Item) => Shown,
  answerWith: (list: Shown[]) => Answer,
): Promise<Answer> {
  const list: Shown[] = [];
  const answer = answerWith(list);
  const marker = randomUUID();
  const [opening, closing] = JSON.stringify(answer, (_key, value: unknown) =>
    value === list ? marker : value,
  ).split(`"${marker}"`);

  const chunks = (async function* () {
    let chunk = `${opening}[`;
    let separator = '';
    for await (const item of items) {
      chunk += separator + JSON.stringify(present(item));
      separator = ',';
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = '';
    }
    yield `${chunk}]${closing}`;
  })();

  // Until the first chunk is ready, a failure can still be answered with its own status.
  const { value: first } = await chunks.next();
  response.type('json').write(first);
  await pipeline(chunks, response);
  return answer;
}
