import { deleteMessage } from '@mailstead/core/deletion';
import { downloadUrl } from '@mailstead/core/files';
import { openMailboxAt } from '@mailstead/core/mailboxes';
import { getAttachmentByName, getMessage, listSummaries, setFlags } from '@mailstead/core/messages';
import { searchMessages } from '@mailstead/core/search';
import { z } from 'zod';
import { route } from '../routing/route.ts';
import { MAILBOX, mailboxParams, MESSAGE, messageParams } from './paths.ts';
import {
  direction,
  messageDetailShape,
  messageShape,
  presentDetail,
  presentMessage,
} from './shapes/message.ts';
import { pageQuery, pageShape, presentPage } from './shapes/page.ts';
import { boundsOf, periodQuery } from './shapes/period.ts';

const DIRECTION = { inbound: 'INBOUND', outbound: 'OUTBOUND' } as const;

export const messageRoutes = [
  route({
    id: 'addressListMessages',
    summary: 'List messages, newest first',
    method: 'get',
    path: `${MAILBOX}/messages`,
    access: 'any',
    params: mailboxParams,
    query: pageQuery.extend({ direction: direction.optional(), ...periodQuery.shape }),
    response: pageShape(messageShape),
    async handle({ core, caller, params, query }) {
      const mailbox = await openMailboxAt(core, caller, params.email_address);
      const page = await listSummaries(core, mailbox, {
        ...query,
        ...boundsOf(query),
        direction: query.direction && DIRECTION[query.direction],
      });
      return presentPage(page, presentMessage);
    },
  }),

  route({
    id: 'addressSearchMessages',
    summary: 'Find the messages that have all of some words, newest first',
    method: 'get',
    path: `${MAILBOX}/search`,
    access: 'any',
    params: mailboxParams,
    query: pageQuery.extend({ q: z.string().min(1, 'is required') }),
    response: pageShape(messageShape),
    async handle({ core, caller, params, query: { q, ...paging } }) {
      const mailbox = await openMailboxAt(core, caller, params.email_address);
      return presentPage(
        await searchMessages(core, mailbox, { query: q, ...paging }),
        presentMessage,
      );
    },
  }),

  route({
    id: 'addressGetMessage',
    summary: 'Read a message, which marks received mail as read',
    method: 'get',
    path: MESSAGE,
    access: 'any',
    params: messageParams,
    response: messageDetailShape,
    async handle({ core, caller, params }) {
      const mailbox = await openMailboxAt(core, caller, params.email_address);
      const message = await getMessage(core, mailbox, params.message_id);
      if (message.isRead || message.direction === 'OUTBOUND')
        return presentDetail(mailbox, message);
      const flagged = await setFlags(core, mailbox, message.id, { isRead: true });
      return presentDetail(mailbox, { ...message, ...flagged });
    },
  }),

  route({
    id: 'addressFlagMessage',
    summary: 'Mark a message as read or starred',
    method: 'patch',
    path: MESSAGE,
    access: 'any',
    params: messageParams,
    body: z.object({ is_read: z.boolean().nullish(), is_starred: z.boolean().nullish() }),
    response: messageShape,
    async handle({ core, caller, params, body }) {
      const mailbox = await openMailboxAt(core, caller, params.email_address);
      const flags = { isRead: body.is_read ?? undefined, isStarred: body.is_starred ?? undefined };
      return presentMessage(await setFlags(core, mailbox, params.message_id, flags));
    },
  }),

  route({
    id: 'addressDeleteMessage',
    summary: 'Delete a message for good',
    method: 'delete',
    path: MESSAGE,
    status: 204,
    access: 'any',
    params: messageParams,
    async handle({ core, caller, params }) {
      const mailbox = await openMailboxAt(core, caller, params.email_address);
      await deleteMessage(core, mailbox, params.message_id);
    },
  }),

  route({
    id: 'addressGetAttachment',
    summary: 'Get a short-lived URL of an attachment, as a 302 or as JSON',
    method: 'get',
    path: `${MESSAGE}/attachments/:filename`,
    access: 'any',
    params: messageParams.extend({ filename: z.string() }),
    query: z.object({ redirect: z.stringbool().default(true) }),
    response: z.object({
      url: z.url(),
      filename: z.string(),
      expires_in: z.int().describe('Seconds'),
    }),
    async handle({ core, caller, params, query, response }) {
      const mailbox = await openMailboxAt(core, caller, params.email_address);
      const { id, filename } = await getAttachmentByName(
        core,
        mailbox,
        params.message_id,
        params.filename,
      );
      const lifetimeMs = core.settings.api.shortDownloadUrlLifetimeMs;
      const url = downloadUrl(core, id, lifetimeMs);
      if (query.redirect) response.redirect(url);
      return { url, filename, expires_in: Math.floor(lifetimeMs / 1000) };
    },
  }),
];
