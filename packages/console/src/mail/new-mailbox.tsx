import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { queryClient } from '../api/cache.ts';
import { client } from '../api/client.ts';
import { useSession } from '../session/session.ts';
import { domainsQuery } from '../settings/domains.tsx';
import { DialogForm } from '../ui/dialog.tsx';
import { Field, textOf } from '../ui/form.tsx';

export function NewMailbox(): ReactNode {
  const { server } = useSession();
  const navigate = useNavigate();
  const { data: domains = [] } = useQuery(domainsQuery);

  async function create(form: FormData): Promise<void> {
    const { mailbox } = await client.call('POST /v1/mailboxes', {
      body: {
        address: textOf(form, 'address').trim(),
        domainId: textOf(form, 'domainId') || null,
        displayName: textOf(form, 'displayName') || null,
      },
    });
    await queryClient.invalidateQueries({ queryKey: ['mailboxes'] });
    await navigate(`/mail/${mailbox.id}`);
  }

  return (
    <DialogForm title="New mailbox" submit="Create" action={create}>
      <Field label="Name before the @">
        <input name="address" placeholder="support" autoCapitalize="none" required />
      </Field>
      <Field label="Domain">
        <select name="domainId">
          <option value="">{server.domain}</option>
          {domains.map(({ id, domain, status }) => (
            <option key={id} value={id} disabled={status !== 'VERIFIED'}>
              {domain}
            </option>
          ))}
        </select>
      </Field>
      <Field label="Display name" hint="Optional. The name in From on outgoing mail.">
        <input name="displayName" />
      </Field>
    </DialogForm>
  );
}
