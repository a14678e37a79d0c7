import { openMailbox } from '@mailstead/core/mailboxes';
import type { Message } from '@mailstead/core/messages';
import { type Content, forwardMessage, replyToMessage, sendMessage } from '@mailstead/core/sending';
import { z } from 'zod';
import { id } from '../routing/fields.ts';
import { idempotencyHeader, idempotencyKeyOf } from '../routing/idempotency.ts';
import { type Route, route } from '../routing/route.ts';
import { messageShape, presentMessage } from './shapes/message.ts';

const addresses = z
  .array(z.string().describe('`ada@example.com` or `Ada <ada@example.com>`'))
  .max(50);
const subject = z.string().min(1).max(998);

const contentFields = z.object({
  cc: addresses.nullish(),
  bcc: addresses.nullish(),
  replyTo: z.union([z.string(), addresses]).nullish(),
  bodyText: z.string().nullish(),
  bodyHtml: z.string().nullish(),
  attachments: z.array(id).max(10).nullish().describe('Ids of uploads'),
  headers: z
    .record(z.string(), z.string())
    .nullish()
    .describe('Only `x-custom-*`, `x-mailstead-*` and `x-robotomail-*` pass; others are dropped'),
});

const sentShape = z
  .object({ message: messageShape.omit({ attachments: true }) })
  .meta({ id: 'SentMessage' });

const sending = {
  method: 'post',
  access: 'any',
  status: 201,
  carriesMail: true,
  headers: idempotencyHeader,
  response: sentShape,
} as const;

/** The body, with its content under the names that core uses. */
function withContent<Body extends z.infer<typeof contentFields>>(
  body: Body,
): Omit<Body, 'bodyText' | 'bodyHtml' | 'attachments' | 'replyTo'> & Content {
  const { bodyText: text, bodyHtml: html, attachments: uploadIds, replyTo, ...rest } = body;
  return {
    ...rest,
    text,
    html,
    uploadIds,
    replyTo: typeof replyTo === 'string' ? [replyTo] : replyTo,
  };
}

function presentSent(sent: Message): z.infer<typeof sentShape> {
  const { attachments, ...message } = presentMessage(sent);
  return { message };
}

function replyRoute(description: Pick<Route, 'id' | 'summary' | 'path'>, all: boolean): Route {
  return route({
    ...sending,
    ...description,
    params: z.object({ id, msgId: id }),
    body: contentFields.extend({
      subject: subject.nullish().describe("Default: `Re: ` and the parent's"),
      quote: z.boolean().nullish().describe('Quote the parent below the reply. Default: false'),
    }),
    async handle({ core, caller, params, body, request }) {
      const mailbox = await openMailbox(core, caller, params.id);
      const reply = { ...withContent(body), all };
      const options = { idempotencyKey: idempotencyKeyOf(request) };
      return presentSent(
        await replyToMessage(core, mailbox, { messageId: params.msgId }, reply, options),
      );
    },
  });
}

export const sendRoutes = [
  route({
    ...sending,
    id: 'sendMessage',
    summary: 'Send a message',
    path: '/v1/mailboxes/:id/messages',
    params: z.object({ id }),
    body: z.object({
      to: addresses.min(1),
      subject,
      ...contentFields.shape,
      bodyText: z.string().min(1),
      inReplyTo: z
        .string()
        .max(998)
        .regex(/^[^\r\n]*$/, 'must not hold a line break')
        .nullish()
        .describe("The parent's `messageId`"),
      threadId: id.nullish().describe('A thread to join'),
    }),
    async handle({ core, caller, params, body, request }) {
      const mailbox = await openMailbox(core, caller, params.id);
      const options = { idempotencyKey: idempotencyKeyOf(request) };
      return presentSent(await sendMessage(core, mailbox, withContent(body), options));
    },
  }),

  replyRoute(
    {
      id: 'replyToMessage',
      summary: "Reply to a message's sender",
      path: '/v1/mailboxes/:id/messages/:msgId/reply',
    },
    false,
  ),

  replyRoute(
    {
      id: 'replyAllToMessage',
      summary: 'Reply to everyone on a message',
      path: '/v1/mailboxes/:id/messages/:msgId/reply-all',
    },
    true,
  ),

  route({
    ...sending,
    id: 'forwardMessage',
    summary: 'Forward a message',
    path: '/v1/mailboxes/:id/messages/:msgId/forward',
    params: z.object({ id, msgId: id }),
    body: z.object({
      to: addresses.nullish().describe('One address at least among `to`, `cc` and `bcc`'),
      subject: subject.nullish().describe("Default: `Fwd: ` and the original's"),
      ...contentFields.shape,
      mode: z
        .enum(['inline', 'wrapped'])
        .nullish()
        .describe('`inline`, the default, copies the original below; `wrapped` attaches it whole'),
      includeOriginalAttachments: z.boolean().nullish().describe('For `inline`. Default: true'),
    }),
    async handle({ core, caller, params, body: { includeOriginalAttachments, ...body }, request }) {
      const mailbox = await openMailbox(core, caller, params.id);
      const forwarding = { ...withContent(body), includeAttachments: includeOriginalAttachments };
      const options = { idempotencyKey: idempotencyKeyOf(request) };
      return presentSent(await forwardMessage(core, mailbox, params.msgId, forwarding, options));
    },
  }),
];
