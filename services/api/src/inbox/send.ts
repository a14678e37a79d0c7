import { invalid } from '@mailstead/core';
import { replyInThread } from '@mailstead/core/inboxes';
import { openMailbox } from '@mailstead/core/mailboxes';
import { type Content, sendMessage } from '@mailstead/core/sending';
import { z } from 'zod';
import { id } from '../routing/fields.ts';
import { idempotencyHeader, idempotencyKeyOf } from '../routing/idempotency.ts';
import { parseInput } from '../routing/input.ts';
import { type Exchange, type Route, route } from '../routing/route.ts';
import { readForm } from './form.ts';
import { idParams, INBOX, messageStatus, STATUS } from './shapes.ts';

const sendFields = z.object({
  to: z.string('must be one address, as a string').min(1),
  body: z.string().min(1).max(100_000).describe('Text or HTML'),
  bodyHtml: z.string().max(500_000).nullish(),
  subject: z.string().max(998).nullish().describe('Required without threadId'),
  threadId: id.nullish().describe('Reply in this thread'),
  includeQuote: z.union([z.boolean(), z.stringbool()]).nullish().describe('Default: true'),
  cc: z.array(z.string()).nullish(),
  bcc: z.array(z.string()).nullish(),
  replyTo: z.string().nullish(),
  attachments: z.array(z.never('send files as multipart/form-data')).nullish(),
});
type SendFields = z.infer<typeof sendFields>;

const REPEATED = new Set(['cc', 'bcc', 'attachments']);
/** A closing or empty tag, so that `<ada@example.com>` and `a < b` stay text. */
const HTML =
  /<\/(?:html|body|p|div|span|a|b|i|u|em|strong|h[1-6]|ul|ol|li|table|pre|code|blockquote)>|<(?:p|br|hr|img)(?:\s[^<>]*)?\/?>/i;

async function readRequest(exchange: Exchange): Promise<SendFields & Pick<Content, 'files'>> {
  const { request } = exchange;
  if (!request.is('multipart')) return parseInput('body', sendFields, request.body ?? {});
  const { fields, files } = await readForm(exchange);
  const given = [...fields].map(([name, values]) => [
    name,
    REPEATED.has(name) || values.length > 1 ? values : values[0],
  ]);
  return { ...parseInput('body', sendFields, Object.fromEntries(given)), files };
}

function bodiesOf({ body, bodyHtml }: SendFields): Pick<Content, 'text' | 'html'> {
  return HTML.test(body) ? { html: bodyHtml || body } : { text: body, html: bodyHtml };
}

export const sendRoute: Route = {
  ...route({
    id: 'inboxSend',
    summary: 'Send a message, or reply in a thread',
    method: 'post',
    path: `${INBOX}/send`,
    access: 'any',
    carriesMail: true,
    params: idParams,
    headers: idempotencyHeader,
    form: sendFields.extend({ attachments: z.array(z.file()).optional() }),
    response: z.object({
      messageId: id,
      threadId: id,
      providerMessageId: z.string().describe("The relay's id, or else the Message-ID header"),
      status: messageStatus,
    }),
    async handle({ caller, params, ...exchange }) {
      const { core, request } = exchange;
      const mailbox = await openMailbox(core, caller, params.id);
      const fields = await readRequest(exchange);
      const { to, cc, bcc, replyTo, files, subject, threadId, includeQuote } = fields;
      const content = {
        ...bodiesOf(fields),
        to: [to],
        cc,
        bcc,
        files,
        replyTo: replyTo ? [replyTo] : null,
      };
      const options = { idempotencyKey: idempotencyKeyOf(request) };

      let message;
      if (threadId) {
        const reply = { ...content, subject, quote: includeQuote ?? true };
        message = await replyInThread(core, mailbox, threadId, reply, options);
      } else {
        if (!subject) throw invalid('subject: is required without a threadId', 'subject');
        message = await sendMessage(core, mailbox, { ...content, subject }, options);
      }
      return {
        messageId: message.id,
        threadId: message.threadId,
        providerMessageId: message.externalMessageId ?? message.messageId,
        status: STATUS[message.status],
      };
    },
  }),
  // Outside `route`, which would hold a multipart request to it before its fields are read.
  body: sendFields,
};
