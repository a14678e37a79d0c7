import { openMailboxAt } from '@mailstead/core/mailboxes';
import {
  type Content,
  forwardMessage,
  replyToMessage,
  sendMessage,
  type SendOptions,
} from '@mailstead/core/sending';
import type { Request } from 'express';
import { z } from 'zod';
import { idempotencyHeader, idempotencyKeyOf } from '../routing/idempotency.ts';
import { route } from '../routing/route.ts';
import { MAILBOX, mailboxParams, MESSAGE, messageParams } from './paths.ts';
import { messageShape, presentMessage } from './shapes/message.ts';

/** Node's decoder skips what it does not know, which would send a damaged file without a word. */
const base64 = z
  .string()
  .transform((text) => text.replace(/\s+/g, ''))
  .refine((text) => /^[A-Za-z\d+/]*={0,2}$/.test(text) && text.length % 4 !== 1, 'must be base64')
  .transform((text) => Buffer.from(text, 'base64'));

const uploads = z
  .array(
    z.object({
      filename: z.string().min(1).max(255),
      content_type: z.string().min(1).max(255),
      content_base64: base64,
      content_id: z
        .string()
        .nullish()
        .describe('Makes an image inline, for a cid: URL in body_html'),
    }),
  )
  .nullish();

const addresses = z.array(z.string());
const recipients = z.object({
  to: addresses.nullish(),
  cc: addresses.nullish(),
  bcc: addresses.nullish(),
});
// RFC 5322 §2.1.1
const subject = z.string().max(998);

const note = z.object({
  subject: subject.nullish(),
  body_text: z.string().nullish(),
  body_html: z.string().nullish(),
  reply_to: z.string().nullish(),
  track_opens: z.literal(false, 'open tracking is not offered: leave this out').nullish(),
});

function contentOf(body: z.infer<typeof note>, files: z.infer<typeof uploads>): Content {
  return {
    text: body.body_text,
    html: body.body_html,
    replyTo: body.reply_to ? [body.reply_to] : null,
    files: files?.map((file) => ({
      filename: file.filename,
      contentType: file.content_type,
      contentId: file.content_id ?? null,
      content: file.content_base64,
    })),
  };
}

function optionsOf(request: Request): SendOptions {
  return { idempotencyKey: idempotencyKeyOf(request), refuseExecutables: true };
}

const sending = {
  method: 'post',
  status: 201,
  access: 'any',
  carriesMail: true,
  headers: idempotencyHeader,
  response: messageShape,
} as const;

export const sendRoutes = [
  route({
    ...sending,
    id: 'addressSendMessage',
    summary: 'Send a message',
    path: `${MAILBOX}/messages`,
    params: mailboxParams,
    body: note.extend({
      recipients: recipients.extend({ to: addresses.min(1, 'needs at least one address') }),
      subject,
      in_reply_to_message_id: z.string().nullish().describe("The parent's RFC 5322 Message-ID"),
      attachments: uploads,
    }),
    async handle({ core, caller, params, body, request }) {
      const mailbox = await openMailboxAt(core, caller, params.email_address);
      const draft = {
        ...contentOf(body, body.attachments),
        ...body.recipients,
        subject: body.subject,
        inReplyTo: body.in_reply_to_message_id,
      };
      return presentMessage(await sendMessage(core, mailbox, draft, optionsOf(request)));
    },
  }),

  route({
    ...sending,
    id: 'addressReplyAll',
    summary: 'Reply to everyone on a message',
    path: `${MESSAGE}/reply-all`,
    params: messageParams,
    body: note.extend({ attachments: uploads }),
    async handle({ core, caller, params, body, request }) {
      const mailbox = await openMailboxAt(core, caller, params.email_address);
      const parent = { messageId: params.message_id };
      const reply = { ...contentOf(body, body.attachments), subject: body.subject, all: true };
      return presentMessage(await replyToMessage(core, mailbox, parent, reply, optionsOf(request)));
    },
  }),

  route({
    ...sending,
    id: 'addressForwardMessage',
    summary: 'Forward a message, in a new thread',
    path: `${MESSAGE}/forward`,
    params: messageParams,
    body: note.extend({
      recipients: recipients.refine(
        ({ to, cc, bcc }) => [to, cc, bcc].some((list) => list?.length),
        'needs at least one address in to, cc or bcc',
      ),
      mode: z.enum(['inline', 'wrapped']).nullish().describe('Default: inline'),
      additional_attachments: uploads,
      include_original_attachments: z
        .boolean()
        .nullish()
        .describe('Default: true. Inline mode only'),
    }),
    async handle({ core, caller, params, body, request }) {
      const mailbox = await openMailboxAt(core, caller, params.email_address);
      const forwarding = {
        ...contentOf(body, body.additional_attachments),
        ...body.recipients,
        subject: body.subject,
        mode: body.mode,
        includeAttachments: body.include_original_attachments,
      };
      return presentMessage(
        await forwardMessage(core, mailbox, params.message_id, forwarding, optionsOf(request)),
      );
    },
  }),
];
