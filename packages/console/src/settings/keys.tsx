import { useQuery } from '@tanstack/react-query';
import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { client } from '../api/client.ts';
import { useAddressOf, useMailboxes } from '../api/lists.ts';
import { Badge } from '../ui/badge.tsx';
import { Confirm, DialogForm, useDialog } from '../ui/dialog.tsx';
import { Choices, Field, textOf, textsOf } from '../ui/form.tsx';
import { Heading } from '../ui/heading.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Actions, Table } from '../ui/table.tsx';
import { Time } from '../ui/time.tsx';

export function Keys(): ReactNode {
  const [dialog, open] = useDialog();
  const addressOf = useAddressOf();
  const query = useQuery({ queryKey: ['keys'], queryFn: () => client.call('GET /v1/api-keys') });
  const revoke = (id: string, name: string): void =>
    open(
      <Confirm
        title={`Revoke ${name}?`}
        submit="Revoke"
        action={() => client.call('DELETE /v1/api-keys/{id}', { path: { id } })}
      >
        Whatever uses this key loses access at once.
      </Confirm>,
    );

  return (
    <>
      <Heading
        title="API keys"
        about="Give each agent a key of its own, scoped to the mailboxes that it needs."
      >
        <button className="button primary" onClick={() => open(<NewKey />)}>
          <Plus />
          Create key
        </button>
      </Heading>
      <Loaded query={query}>
        {({ keys }) => (
          <Table columns={['Name', 'Key', 'Access', 'Last used', '']}>
            {keys.map(({ id, name, prefix, mailboxIds, lastUsedAt, enabled }) => (
              <tr key={id} className={enabled ? undefined : 'muted'}>
                <td className="long">{name || 'Unnamed'}</td>
                <td>
                  <code>{prefix}…</code>
                </td>
                <td className="long">{mailboxIds.map(addressOf).join(', ') || 'Full access'}</td>
                <td className="muted">
                  {lastUsedAt ? <Time value={lastUsedAt} isBrief /> : 'Never'}
                </td>
                <Actions>
                  {enabled ? (
                    <IconButton
                      icon={Trash2}
                      label={`Revoke ${name || prefix}`}
                      onClick={() => revoke(id, name || prefix)}
                    />
                  ) : (
                    <Badge>Revoked</Badge>
                  )}
                </Actions>
              </tr>
            ))}
          </Table>
        )}
      </Loaded>
      {dialog}
    </>
  );
}

function NewKey(): ReactNode {
  const { data: mailboxes = [] } = useMailboxes();
  const [isScoped, setIsScoped] = useState(false);
  return (
    <DialogForm
      title="Create key"
      submit="Create"
      action={async (form) => {
        const mailboxIds = textsOf(form, 'mailboxIds');
        // To the API, an empty list means full access.
        if (isScoped && mailboxIds.length === 0) throw new Error('Choose at least one mailbox');
        const { key } = await client.call('POST /v1/api-keys', {
          body: { name: textOf(form, 'name'), mailboxIds },
        });
        return { name: 'key', value: key };
      }}
    >
      <Field label="Name">
        <input name="name" placeholder="Support agent" required />
      </Field>
      <Field label="Access">
        <select onChange={({ target }) => setIsScoped(target.value === 'scoped')}>
          <option value="full">The whole account</option>
          <option value="scoped">Only some mailboxes</option>
        </select>
      </Field>
      {isScoped && (
        <Choices
          legend="Mailboxes"
          name="mailboxIds"
          options={mailboxes.map(({ id, fullAddress }) => ({ value: id, label: fullAddress }))}
        />
      )}
    </DialogForm>
  );
}
