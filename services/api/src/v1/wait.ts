import { openMailbox } from '@mailstead/core/mailboxes';
import { DEFAULT_WAIT_SECONDS, MAX_WAIT_SECONDS, waitForMessage } from '@mailstead/core/waiting';
import { z } from 'zod';
import { count, id, instant } from '../routing/fields.ts';
import { endOf } from '../routing/request-end.ts';
import { route } from '../routing/route.ts';
import { messageShape, presentMessage } from './shapes/message.ts';

export const waitRoutes = [
  route({
    id: 'waitForMessage',
    summary: 'Wait for the first inbound message that matches',
    method: 'get',
    path: '/v1/mailboxes/:id/messages/wait',
    access: 'any',
    params: z.object({ id }),
    query: z.object({
      from: z.string().optional().describe("Part of the sender's address or name, in any case"),
      subject: z.string().optional().describe('Part of the subject, in any case'),
      threadId: id.optional(),
      since: instant.optional().describe('Only mail after this ISO 8601 time. Default: now'),
      timeout: count(0, MAX_WAIT_SECONDS).default(DEFAULT_WAIT_SECONDS).describe('In seconds'),
    }),
    response: z.object({
      message: messageShape.nullable().describe('Null after the timeout, or if the server stops'),
    }),
    async handle({ core, caller, params, query: { timeout, ...filter }, ...exchange }) {
      const mailbox = await openMailbox(core, caller, params.id);
      const wait = { ...filter, timeoutMs: timeout * 1000 };
      const message = await waitForMessage(core, mailbox, wait, endOf(exchange));
      return { message: message && presentMessage(message) };
    },
  }),
];
