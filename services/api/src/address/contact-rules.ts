import type { Caller, Core } from '@mailstead/core';
import {
  type ContactRule,
  createContactRule,
  deleteContactRule,
  getContactRule,
  listAccountContactRules,
  listContactRules,
  updateContactRule,
} from '@mailstead/core/contact-rules';
import { openIdentity } from '@mailstead/core/identities';
import { type OpenMailbox, openMailboxAt } from '@mailstead/core/mailboxes';
import { z } from 'zod';
import { count, id, time } from '../routing/fields.ts';
import { type Route, route } from '../routing/route.ts';
import { IDENTITIES, identityParams, MAIL, MAILBOX, mailboxParams } from './paths.ts';

const action = z.enum(['allow', 'block']);
const matchType = z.enum(['exact_email', 'domain']);
const status = z.enum(['active', 'paused']);
const newRule = z.object({ action, match_type: matchType, match_target: z.string() });

const ruleShape = newRule
  .extend({ id, mailbox_id: id, agent_identity_id: id, status, created_at: time, updated_at: time })
  .meta({ id: 'AddressContactRule' });

const ruleQuery = z.object({
  action: action.optional(),
  match_type: matchType.optional(),
  limit: count(1, 200).default(50),
  offset: count(0).default(0),
});

function presentRule(rule: ContactRule): z.infer<typeof ruleShape> {
  return {
    id: rule.id,
    mailbox_id: rule.mailboxId,
    agent_identity_id: rule.mailboxId,
    action: rule.action,
    match_type: rule.matchType,
    match_target: rule.matchTarget,
    status: rule.paused ? 'paused' : 'active',
    created_at: rule.createdAt.toISOString(),
    updated_at: rule.updatedAt.toISOString(),
  };
}

/** The same rules are served under a mailbox's address and under an identity's handle. */
interface Owner<Params> {
  name: 'Mailbox' | 'Identity';
  path: string;
  params: z.ZodType<Params>;
  ruleParams: z.ZodType<Params & { rule_id: string }>;
  open: (core: Core, caller: Caller, params: Params) => Promise<OpenMailbox>;
}

function routesUnder<Params>({ name, path, open, ...owner }: Owner<Params>): Route[] {
  const ofRule = { path: `${path}/:rule_id`, params: owner.ruleParams };
  return [
    route({
      id: `addressList${name}Rules`,
      summary: 'List contact rules, newest first',
      method: 'get',
      path,
      access: 'any',
      params: owner.params,
      query: ruleQuery,
      response: z.array(ruleShape),
      async handle({ core, caller, params, query }) {
        const mailbox = await open(core, caller, params);
        const rules = await listContactRules(core, mailbox, {
          ...query,
          matchType: query.match_type,
        });
        return rules.map(presentRule);
      },
    }),

    route({
      id: `addressCreate${name}Rule`,
      summary: 'Allow or block an address or a domain',
      method: 'post',
      path,
      status: 201,
      access: 'any',
      params: owner.params,
      body: newRule,
      response: ruleShape,
      async handle({ core, caller, params, body }) {
        const rule = {
          action: body.action,
          matchType: body.match_type,
          matchTarget: body.match_target,
        };
        return presentRule(await createContactRule(core, await open(core, caller, params), rule));
      },
    }),

    route({
      ...ofRule,
      id: `addressGet${name}Rule`,
      summary: 'Read a contact rule',
      method: 'get',
      access: 'any',
      response: ruleShape,
      handle: async ({ core, caller, params }) =>
        presentRule(await getContactRule(core, await open(core, caller, params), params.rule_id)),
    }),

    route({
      ...ofRule,
      id: `addressUpdate${name}Rule`,
      summary: 'Change or pause a contact rule',
      method: 'patch',
      access: 'full',
      body: z.object({ action, status }).partial(),
      response: ruleShape,
      async handle({ core, caller, params, body }) {
        const mailbox = await open(core, caller, params);
        const changes = { action: body.action, paused: body.status && body.status === 'paused' };
        return presentRule(await updateContactRule(core, mailbox, params.rule_id, changes));
      },
    }),

    route({
      ...ofRule,
      id: `addressDelete${name}Rule`,
      summary: 'Delete a contact rule',
      method: 'delete',
      status: 204,
      access: 'full',
      handle: async ({ core, caller, params }) =>
        deleteContactRule(core, await open(core, caller, params), params.rule_id),
    }),
  ];
}

export const contactRuleRoutes = [
  ...routesUnder({
    name: 'Mailbox',
    path: `${MAILBOX}/contact-rules`,
    params: mailboxParams,
    ruleParams: mailboxParams.extend({ rule_id: id }),
    open: (core, caller, params) => openMailboxAt(core, caller, params.email_address),
  }),
  ...routesUnder({
    name: 'Identity',
    path: `${IDENTITIES}/:handle/mail-contact-rules`,
    params: identityParams,
    ruleParams: identityParams.extend({ rule_id: id }),
    open: (core, caller, params) => openIdentity(core, caller, params.handle),
  }),

  route({
    id: 'addressListAccountRules',
    summary: "List all of the account's contact rules, newest first",
    method: 'get',
    path: `${MAIL}/contact-rules`,
    access: 'full',
    query: ruleQuery.extend({ mailbox_id: id.optional(), agent_identity_id: id.optional() }),
    response: z.array(ruleShape),
    async handle({ core, caller, query }) {
      const rules = await listAccountContactRules(core, caller, {
        ...query,
        matchType: query.match_type,
        mailboxId: query.mailbox_id ?? query.agent_identity_id,
      });
      return rules.map(presentRule);
    },
  }),
];
