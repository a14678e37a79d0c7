import {
  type ContactRule,
  createContactRule,
  deleteContactRule,
  listContactRules,
  updateContactRule,
} from '@mailstead/core/contact-rules';
import { openMailbox } from '@mailstead/core/mailboxes';
import { z } from 'zod';
import { count, id, time } from '../routing/fields.ts';
import { route } from '../routing/route.ts';

const RULES = '/v1/mailboxes/:id/contact-rules';

const action = z.enum(['allow', 'block']);
const newRule = z.object({
  action,
  matchType: z.enum(['exact_email', 'domain']),
  matchTarget: z.string().describe('An address, or a domain without its subdomains'),
});
const ruleShape = newRule
  .extend({ id, mailboxId: id, paused: z.boolean(), createdAt: time, updatedAt: time })
  .meta({ id: 'ContactRule' });

function presentRule(rule: ContactRule): z.infer<typeof ruleShape> {
  const { id, mailboxId, action, matchType, matchTarget, paused } = rule;
  return {
    ...{ id, mailboxId, action, matchType, matchTarget, paused },
    createdAt: rule.createdAt.toISOString(),
    updatedAt: rule.updatedAt.toISOString(),
  };
}

export const contactRuleRoutes = [
  route({
    id: 'listContactRules',
    summary: 'List contact rules, newest first',
    method: 'get',
    path: RULES,
    access: 'any',
    params: z.object({ id }),
    query: z.object({ limit: count(1, 200).default(50), offset: count(0).default(0) }),
    response: z.object({ rules: z.array(ruleShape) }),
    async handle({ core, caller, params, query }) {
      const mailbox = await openMailbox(core, caller, params.id);
      return { rules: (await listContactRules(core, mailbox, query)).map(presentRule) };
    },
  }),

  route({
    id: 'createContactRule',
    summary: 'Allow or block an address or a domain. To allow needs a full-access key',
    method: 'post',
    path: RULES,
    status: 201,
    access: 'any',
    params: z.object({ id }),
    body: newRule,
    response: z.object({ rule: ruleShape }),
    async handle({ core, caller, params, body }) {
      const mailbox = await openMailbox(core, caller, params.id);
      return { rule: presentRule(await createContactRule(core, mailbox, body)) };
    },
  }),

  route({
    id: 'updateContactRule',
    summary: 'Change or pause a contact rule',
    method: 'patch',
    path: `${RULES}/:ruleId`,
    access: 'full',
    params: z.object({ id, ruleId: id }),
    body: z.strictObject({ action, paused: z.boolean() }).partial(),
    response: z.object({ rule: ruleShape }),
    async handle({ core, caller, params, body }) {
      const mailbox = await openMailbox(core, caller, params.id);
      return { rule: presentRule(await updateContactRule(core, mailbox, params.ruleId, body)) };
    },
  }),

  route({
    id: 'deleteContactRule',
    summary: 'Delete a contact rule',
    method: 'delete',
    path: `${RULES}/:ruleId`,
    access: 'full',
    params: z.object({ id, ruleId: id }),
    response: z.object({ deleted: z.literal(true) }),
    async handle({ core, caller, params }) {
      await deleteContactRule(core, await openMailbox(core, caller, params.id), params.ruleId);
      return { deleted: true as const };
    },
  }),
];
