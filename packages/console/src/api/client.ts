import { Mailstead } from '@mailstead/client';

/** With no key, the client relies on the session's cookie. */
export const client = new Mailstead({ url: location.origin, retries: 1 });
