import { z } from 'zod';
import { id } from '../routing/fields.ts';

export const MAIL = '/api/v1/mail';
export const MAILBOX = `${MAIL}/mailboxes/:email_address`;
export const MESSAGE = `${MAILBOX}/messages/:message_id`;
export const IDENTITIES = '/api/v1/identities';

export const mailboxParams = z.object({ email_address: z.string() });
export const messageParams = mailboxParams.extend({
  message_id: id.describe("The message's id, not its Message-ID header"),
});
export const identityParams = z.object({
  handle: z.string().describe("The identity's handle, or its whole address"),
});
