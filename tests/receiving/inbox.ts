import { randomUUID } from 'node:crypto';
import type { Api } from '../support/api.ts';
import { addMailbox } from '../support/accounts.ts';

/** A message with these header fields, and a Message-ID of its own unless they give one. */
export function letter(fields: Record<string, string> = {}, body = 'Hi there') {
  const header = {
    From: 'ada@example.com',
    Subject: 'Hello',
    'Message-ID': `<${randomUUID()}@example.com>`,
    ...fields,
  };
  const lines = Object.entries(header).map(([name, value]) => `${name}: ${value}`);
  return `${lines.join('\r\n')}\r\n\r\n${body}\r\n`;
}

export function inboxOf(api: Api, { id, fullAddress }: { id: string; fullAddress: string }) {
  const path = `/v1/mailboxes/${id}`;
  const messages = async (): Promise<any[]> =>
    (await api.get(`${path}/messages?limit=100`)).body.messages;
  return {
    id,
    path,
    address: fullAddress,
    /** The envelope that reaches it. */
    to: [fullAddress],
    messages,
    newest: async () => (await messages())[0],
    threads: async (): Promise<any[]> => (await api.get(`${path}/threads`)).body.threads,
    raw: async (messageId: string): Promise<Buffer> =>
      (await api.get(`${path}/messages/${messageId}/raw`)).body,
  };
}

/** An empty mailbox for one test. */
export async function newInbox({ api }: { api: Api }) {
  return inboxOf(api, await addMailbox(api));
}
