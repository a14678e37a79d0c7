import { expect, test } from '@jest/globals';
import { isDeadAddress } from './index.ts';

test.each([
  ['5.1.1', null],
  [null, '550 5.1.1 user unknown'],
  [null, '550 5.1.10 domain has a null MX'],
  ['5.0.0', '550 No such user here'],
  ['5.0.0', '550-5.1.1 That account does not exist. See https://example.net/spam-policy'],
  ['5.1.1', '550 <full.blocker@example.net>: Recipient address rejected: User unknown'],
  ['5.4.4', 'Name service error for name=example.invalid: Host not found'],
])('%s, %j means that the address is dead', (status, diagnostic) => {
  expect(isDeadAddress({ status, diagnostic })).toBe(true);
});

test.each([
  [null, null],
  ['5.0.0', '550 Requested action not taken'],
  ['5.2.2', '552 Mailbox full'],
  ['5.1.1', '552 over quota'],
  ['5.1.1', '550 Blocked as spam'],
  ['5.7.1', '554 Message refused by policy'],
  ['5.2.1', '550 This account is disabled'],
  ['4.1.1', 'User unknown'],
  [null, '450 User unknown'],
  [null, '550 5.1.0 <me@example.com>: Sender address rejected: User unknown'],
  [null, '553 5.1.8 Domain does not exist'],
  [null, '550 Helo command rejected: Host not found'],
  [null, '554 Refused from 10.5.1.1'],
])('%s, %j does not', (status, diagnostic) => {
  expect(isDeadAddress({ status, diagnostic })).toBe(false);
});
