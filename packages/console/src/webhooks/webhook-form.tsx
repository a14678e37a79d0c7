import type { Webhook } from '@mailstead/client';
import type { ReactNode } from 'react';
import { client } from '../api/client.ts';
import { useMailboxes } from '../api/lists.ts';
import { EVENT_TYPES, isEventType } from '../events/event.ts';
import { useSession } from '../session/session.ts';
import { DialogForm } from '../ui/dialog.tsx';
import { Choices, Field, textOf, textsOf } from '../ui/form.tsx';

/** Adds a webhook, or changes the one given. */
export function WebhookForm({ webhook }: { webhook?: Webhook }): ReactNode {
  const { hasFullAccess } = useSession();
  const { data: mailboxes = [] } = useMailboxes();

  return (
    <DialogForm
      title={webhook ? 'Edit endpoint' : 'Add endpoint'}
      submit={webhook ? 'Save' : 'Add'}
      action={async (form) => {
        const body = {
          url: textOf(form, 'url'),
          events: textsOf(form, 'events').filter(isEventType),
        };
        if (webhook)
          return void (await client.call('PATCH /v1/webhooks/{id}', {
            path: { id: webhook.id },
            body,
          }));
        const added = await client.call('POST /v1/webhooks', {
          body: { ...body, mailboxId: textOf(form, 'mailboxId') || null },
        });
        return { name: 'signing secret', value: added.webhook.secret };
      }}
    >
      <Field label="URL">
        <input
          name="url"
          type="url"
          placeholder="https://app.example.com/hooks/mail"
          defaultValue={webhook?.url}
          required
        />
      </Field>
      {!webhook && (
        <Field label="Mailbox">
          <select name="mailboxId">
            {hasFullAccess && <option value="">All mailboxes</option>}
            {mailboxes.map(({ id, fullAddress }) => (
              <option key={id} value={id}>
                {fullAddress}
              </option>
            ))}
          </select>
        </Field>
      )}
      <Choices
        legend="Events"
        name="events"
        options={EVENT_TYPES.map((type) => ({ value: type, label: type }))}
        checked={webhook?.events ?? ['message.received']}
      />
    </DialogForm>
  );
}
