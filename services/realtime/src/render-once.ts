import type { MailEvent } from '@mailstead/events';

/** Followers share their event objects, so every connection can be handed the same bytes. */
export function renderOnce<A extends unknown[]>(
  render: (event: MailEvent, ...rest: A) => string,
): (event: MailEvent, ...rest: A) => Buffer {
  const rendered = new WeakMap<MailEvent, Buffer>();
  return (event, ...rest) => {
    const bytes = rendered.get(event) ?? Buffer.from(render(event, ...rest));
    rendered.set(event, bytes);
    return bytes;
  };
}
