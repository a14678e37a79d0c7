import type { Account } from '@mailstead/core';
import { openIdentity } from '@mailstead/core/identities';
import { openMailbox } from '@mailstead/core/mailboxes';
import {
  createSubscription,
  deleteWebhook,
  listSubscriptions,
  openSubscription,
  reviseWebhook,
  rotateSigningKey,
  type Webhook,
} from '@mailstead/core/webhooks';
import { addressEventType, type EventType, eventType } from '@mailstead/events';
import { z } from 'zod';
import { id, time } from '../routing/fields.ts';
import { type Route, route } from '../routing/route.ts';
import { IDENTITIES, identityParams } from './paths.ts';

const SUBSCRIPTIONS = '/api/v1/webhooks/subscriptions';

const params = z.object({ id });
const subscribable = eventType.exclude(['message.complaint']);
const fields = z.object({
  url: z.string(),
  event_types: z.array(subscribable).min(1, 'must name at least one event'),
});

const subscriptionShape = z
  .object({
    id,
    organization_id: id,
    mailbox_id: id.nullable(),
    phone_number_id: z.null(),
    url: z.string(),
    event_types: z.array(subscribable),
    status: z.enum(['active', 'paused', 'failed']),
    created_at: time,
    updated_at: time,
  })
  .meta({ id: 'AddressSubscription' });

const STATUS = { ACTIVE: 'active', PAUSED: 'paused', FAILED: 'failed' } as const;

function presentSubscription(webhook: Webhook): z.infer<typeof subscriptionShape> {
  return {
    id: webhook.id,
    organization_id: webhook.accountId,
    mailbox_id: webhook.mailboxId,
    phone_number_id: null,
    url: webhook.url,
    event_types: [...new Set(eventType.array().parse(webhook.events).map(addressEventType))],
    status: STATUS[webhook.status],
    created_at: webhook.createdAt.toISOString(),
    updated_at: webhook.updatedAt.toISOString(),
  };
}

/** Our events that this API reports under those names. */
function eventsBehind(names: EventType[]): EventType[] {
  return names.flatMap((name) =>
    eventType.options.filter((type) => addressEventType(type) === name),
  );
}

const keyStatus = z
  .object({ configured: z.boolean(), created_at: time.nullable() })
  .meta({ id: 'AddressSigningKeyStatus' });
const newKey = z
  .object({ signing_key: z.string().describe('Shown only here'), created_at: time })
  .meta({ id: 'AddressSigningKey' });

function presentKeyStatus({ signingKeyAt }: Account): z.infer<typeof keyStatus> {
  return { configured: signingKeyAt !== null, created_at: signingKeyAt?.toISOString() ?? null };
}

/** An account has one key, whichever identity it is asked for under. */
function signingKeyRoutes(
  name: string,
  path: string,
  params: z.ZodType<{ handle?: string }>,
): Route[] {
  return [
    route({
      id: `addressGet${name}`,
      summary: 'See whether the account has a signing key',
      method: 'get',
      path,
      access: 'any',
      params,
      response: keyStatus,
      async handle({ core, caller, params: { handle } }) {
        if (handle) await openIdentity(core, caller, handle);
        return presentKeyStatus(caller.account);
      },
    }),

    route({
      id: `addressRotate${name}`,
      summary: "Make or replace the key that signs all of the account's subscriptions",
      method: 'post',
      path,
      access: 'full',
      params,
      response: newKey,
      async handle({ core, caller, params: { handle } }) {
        if (handle) await openIdentity(core, caller, handle);
        const { signingKey, createdAt } = await rotateSigningKey(core, caller);
        return { signing_key: signingKey, created_at: createdAt.toISOString() };
      },
    }),
  ];
}

export const subscriptionRoutes: Route[] = [
  route({
    id: 'addressCreateSubscription',
    summary: "Subscribe a URL to a mailbox's events",
    method: 'post',
    path: SUBSCRIPTIONS,
    access: 'any',
    status: 201,
    body: fields.extend({ mailbox_id: id }),
    response: subscriptionShape.extend({
      signing_key: z.string().optional().describe('Only when the account had none'),
    }),
    async handle({ core, caller, body }) {
      const mailbox = await openMailbox(core, caller, body.mailbox_id);
      const fields = { url: body.url, events: eventsBehind(body.event_types) };
      const { webhook, signingKey } = await createSubscription(core, mailbox, fields);
      return { ...presentSubscription(webhook), signing_key: signingKey };
    },
  }),

  route({
    id: 'addressListSubscriptions',
    summary: 'List subscriptions',
    method: 'get',
    path: SUBSCRIPTIONS,
    access: 'any',
    query: z.object({ mailbox_id: id, url: z.string(), event_type: subscribable }).partial(),
    response: z.object({ subscriptions: z.array(subscriptionShape) }),
    async handle({ core, caller, query }) {
      const filter = { mailboxId: query.mailbox_id, url: query.url, event: query.event_type };
      return {
        subscriptions: (await listSubscriptions(core, caller, filter)).map(presentSubscription),
      };
    },
  }),

  route({
    id: 'addressGetSubscription',
    summary: 'Read a subscription',
    method: 'get',
    path: `${SUBSCRIPTIONS}/:id`,
    access: 'any',
    params,
    response: subscriptionShape,
    handle: async ({ core, caller, params }) =>
      presentSubscription(await openSubscription(core, caller, params.id)),
  }),

  route({
    id: 'addressUpdateSubscription',
    summary: 'Change a subscription, which also restarts one that has failed',
    method: 'patch',
    path: `${SUBSCRIPTIONS}/:id`,
    access: 'any',
    params,
    body: fields.partial(),
    response: subscriptionShape,
    async handle({ core, caller, params, body }) {
      const webhook = await openSubscription(core, caller, params.id);
      const changes = { url: body.url, events: body.event_types && eventsBehind(body.event_types) };
      return presentSubscription(await reviseWebhook(core, webhook, changes));
    },
  }),

  route({
    id: 'addressDeleteSubscription',
    summary: 'Delete a subscription',
    method: 'delete',
    path: `${SUBSCRIPTIONS}/:id`,
    access: 'any',
    status: 204,
    whileSuspended: true,
    params,
    handle: async ({ core, caller, params }) =>
      deleteWebhook(core, await openSubscription(core, caller, params.id)),
  }),

  ...signingKeyRoutes('SigningKey', '/api/v1/signing-keys', z.object({})),
  ...signingKeyRoutes('IdentitySigningKey', `${IDENTITIES}/:handle/signing-key`, identityParams),
];
