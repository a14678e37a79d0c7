import { expect, test } from '@jest/globals';
import { queueIdIn, relayOptions, relayOutcome } from './relay.ts';

test.each([
  ['smtp://user:pass@smtp.example.com', true],
  ['smtp://user:pass@10.0.0.5:25', true],
  ['smtp://user:pass@127.0.0.1.example.com', true],
  ['smtps://smtp.example.com', true],
  ['smtp://postfix:25', false],
  ['smtp://user:pass@localhost:25', false],
  ['smtp://user:pass@[::1]:25', false],
])('%s needs verified TLS: %s', (url, needed) => {
  expect(relayOptions(url)).toMatchObject({
    requireTLS: needed,
    opportunisticTLS: !needed,
    tls: { rejectUnauthorized: needed },
  });
});

test.each([
  [
    '550 5.1.1 <a@b.example>: Recipient address rejected: User unknown in relay recipient table',
    'BOUNCED',
  ],
  ['550 5.1.1 <sender@b.example>: No such user', 'BOUNCED'],
  ['550 5.7.1 Blocked by policy', 'BOUNCED'],
  ['552 5.2.2 Over quota', 'BOUNCED'],
  ['554 5.7.1 <a@b.example>: Relay access denied', 'QUEUED'],
  ['550 5.7.1 Unable to relay', 'QUEUED'],
  ['550 relay not permitted', 'QUEUED'],
  ['530 5.7.0 Must issue a STARTTLS command first', 'QUEUED'],
  ['553 5.7.1 <me@a.example>: Sender address rejected: not owned by user', 'QUEUED'],
  ['550 5.4.5 Daily user sending limit exceeded', 'QUEUED'],
  ['550 Too many requests', 'QUEUED'],
])("a relay's %s leaves the recipient %s", (reply, status) => {
  const answer = { address: 'a@b.example', stage: 'recipient', verdict: 'refused', reply } as const;
  expect(relayOutcome(answer).status).toBe(status);
});

test.each([
  ['250 2.0.0 Ok: queued as 4F2B81C0A3', '4F2B81C0A3'],
  ['250 OK id=1rXk2p-0004Qz-1B', '1rXk2p-0004Qz-1B'],
  ['250 Ok 0100018b5c3c0a4f-1a2b-000000', '0100018b5c3c0a4f-1a2b-000000'],
  ['250 56761188-7520-42d8-8898-ff6fc54ce618', '56761188-7520-42d8-8898-ff6fc54ce618'],
  ['250 Accepted', undefined],
  ['250 2.0.0 OK', undefined],
])('the queue id in %s is %s', (reply, id) => {
  expect(queueIdIn(reply)).toBe(id);
});
