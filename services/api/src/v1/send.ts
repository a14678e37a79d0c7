import { openMailbox } from '@mailstead/core/mailboxes';
import { sendMessage } from '@mailstead/core/sending';
import { z } from 'zod';
import { id } from '../routing/fields.ts';
import { route } from '../routing/route.ts';
import { messageShape, presentMessage } from './shapes/message.ts';

const addresses = z.array(z.string()).max(50);

export const sendRoutes = [
  route({
    id: 'sendMessage',
    summary: 'Send a message',
    method: 'post',
    path: '/v1/mailboxes/:id/messages',
    access: 'any',
    status: 201,
    carriesMail: true,
    params: z.object({ id }),
    body: z.object({
      to: addresses.min(1),
      cc: addresses.optional(),
      bcc: addresses.optional(),
      subject: z.string().min(1).max(998),
      bodyText: z.string().min(1),
      bodyHtml: z.string().nullish(),
      inReplyTo: z.string().max(998).nullish(),
    }),
    response: z.object({ message: messageShape.omit({ attachments: true }) }),
    async handle({ core, caller, params, body: { bodyText, bodyHtml, ...draft } }) {
      const mailbox = await openMailbox(core, caller, params.id);
      const sent = await sendMessage(core, mailbox, { ...draft, text: bodyText, html: bodyHtml });
      const { attachments, ...message } = presentMessage(sent);
      return { message };
    },
  }),
];
