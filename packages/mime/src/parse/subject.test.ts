import { expect, it } from '@jest/globals';
import { splitSubject } from './subject.ts';

it.each([
  ['SV: [EXTERN] AW:  New   Shelves', true, 'new shelves'],
  ['Re[2]: RE : Fwd: plan', true, 'plan'],
  ['回复：转发：计划', true, '计划'],
  ['Ответ: план', true, 'план'],
  ['İLT: plan', true, 'plan'],
  ['[External Email] ***SPAM*** plan', false, 'plan'],
  ['Re: [team] Re: [team] plan', true, '[team] plan'],
  ['[#4471] plan', false, '[#4471] plan'],
  ['Reminder: plan', false, 'reminder: plan'],
  ['Re:', true, ''],
])('splits %j', (subject, isReply, base) => {
  expect(splitSubject(subject)).toEqual({ isReply, base });
});
