import type { SendMailOptions } from 'nodemailer';
import { addMailbox } from '../support/accounts.ts';
import type { Api } from '../support/api.ts';
import { deliver } from '../support/mail.ts';
import type { Mailstead } from '../support/mailstead.ts';

export type TestMailbox = ReturnType<typeof mailboxOf>;

/** One mailbox as the address API shows it. */
export function mailboxOf(
  app: Mailstead,
  api: Api,
  { id, fullAddress }: { id: string; fullAddress: string },
) {
  const path = `/api/v1/mail/mailboxes/${fullAddress}`;
  const list = async (route = 'messages'): Promise<any[]> =>
    (await api.get(`${path}/${route}`)).body.items;
  const subjects = async (route?: string) => (await list(route)).map(({ subject }) => subject);
  return {
    id,
    address: fullAddress,
    path,
    v1: `/v1/mailboxes/${id}`,
    list,
    subjects,
    search: (query: string) => subjects(`search?q=${encodeURIComponent(query)}`),
    /** Delivers over SMTP, and returns the newest listed message. */
    async receive(mail: SendMailOptions = {}) {
      const from = typeof mail.from === 'string' ? mail.from : 'ada@example.com';
      await deliver(app, { to: fullAddress, envelope: { from, to: fullAddress }, ...mail });
      return (await list('messages?limit=1'))[0];
    },
  };
}

export async function newMailbox(app: Mailstead): Promise<TestMailbox> {
  return mailboxOf(app, app.api, await addMailbox(app.api));
}
