import { expect, test } from '@jest/globals';
import type { ContactRule, FilterMode } from '@mailstead/db';
import type { Core } from '../core.ts';
import { isSenderBlocked } from './enforce.ts';

const rules: Partial<ContactRule>[] = [
  { action: 'allow', matchTarget: 'ada@example.com' },
  { action: 'block', matchTarget: 'example.com' },
  { action: 'allow', matchTarget: 'example.org' },
];
const core = { db: { contactRule: { findMany: async () => rules } } } as unknown as Core;

test.each<[FilterMode, string, string | null, boolean]>([
  ['blacklist', 'Ada@Example.com', 'pass', false],
  ['blacklist', 'ada@example.com', 'fail', true],
  ['blacklist', 'not valid@example.com', null, true],
  ['blacklist', 'bo@mail.example.com', null, false],
  ['blacklist', 'bo@example.org', 'fail', false],
  ['whitelist', 'bo@example.org', 'none', false],
  ['whitelist', 'bo@example.org', 'fail', true],
  ['whitelist', 'example.org', null, true],
  ['whitelist', '', null, true],
])('in %s mode, "%s" with DMARC %s is blocked: %s', async (filterMode, from, dmarc, blocked) => {
  const mailbox = { id: '', filterMode, hasContactRules: true };
  const authentication = dmarc === null ? null : { spf: 'none', dkim: 'none', dmarc };
  expect(await isSenderBlocked(core, mailbox, { from, authentication })).toBe(blocked);
});
