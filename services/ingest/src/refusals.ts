import type { MailLimit, RecipientVerdict } from '@mailstead/core/receiving';
import type { Settings } from '@mailstead/runtime';

export type Cause = Exclude<RecipientVerdict['kind'], 'accepted'> | MailLimit | 'outage';

/** Each with its enhanced code (RFC 3463). After a 4xx the sender tries again; after a 5xx it gives up. */
function replies(limits: Settings['receiving']): Record<Cause, [number, string]> {
  return {
    unknown: [550, '5.1.1 No such mailbox here'],
    foreign: [550, '5.7.1 This server takes mail only for its own domains'],
    paused: [450, '4.2.1 The mailbox is paused; try again later'],
    full: [452, '4.2.2 The mailbox is full; try again later'],
    outage: [451, '4.3.0 The message cannot be stored at the moment; try again later'],
    size: [552, `5.3.4 The message is larger than ${limits.maxMessageBytes} bytes`],
    header: [552, `5.3.4 A header block is larger than ${limits.maxHeaderBytes} bytes`],
    parts: [554, `5.6.0 The message has more than ${limits.maxParts} MIME parts`],
    depth: [554, `5.6.0 MIME parts are nested more than ${limits.maxDepth} deep`],
    hops: [554, `5.4.6 The message has made more than ${limits.maxHops} hops; is it in a loop?`],
  };
}

/** In the form that smtp-server turns into a reply. */
export function refusal(cause: Cause, limits: Settings['receiving']): Error {
  const [responseCode, message] = replies(limits)[cause];
  return Object.assign(new Error(message), { responseCode });
}
