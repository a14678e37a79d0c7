import { useQuery } from '@tanstack/react-query';
import { Ban, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useAction } from '../api/action.ts';
import { client } from '../api/client.ts';
import { Status } from '../ui/badge.tsx';
import { DialogForm, useDialog } from '../ui/dialog.tsx';
import { Empty } from '../ui/empty.tsx';
import { Field, textOf } from '../ui/form.tsx';
import { Heading } from '../ui/heading.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Actions, Table } from '../ui/table.tsx';
import { Time } from '../ui/time.tsx';

const MOST_SHOWN = 200;

async function suppress(form: FormData): Promise<void> {
  await client.call('POST /v1/suppressions', {
    body: { email: textOf(form, 'email').trim(), reason: 'MANUAL' },
  });
}

export function Suppressions(): ReactNode {
  const [dialog, open] = useDialog();
  const [filter, setFilter] = useState('');
  const query = useQuery({
    queryKey: ['suppressions'],
    queryFn: () => client.call('GET /v1/suppressions'),
  });
  const remove = useAction((id: string) =>
    client.call('DELETE /v1/suppressions/{id}', { path: { id } }),
  );
  const matching =
    query.data?.suppressions.filter(({ email }) => email.includes(filter.toLowerCase())) ?? [];
  const addition = (
    <DialogForm title="Suppress an address" submit="Suppress" action={suppress}>
      <Field label="Address">
        <input name="email" inputMode="email" required />
      </Field>
    </DialogForm>
  );

  return (
    <>
      <Heading
        title="Suppressions"
        about="The account will not send to these. Hard bounces and complaints add to the list."
      >
        <input
          type="search"
          aria-label="Filter suppressions"
          placeholder="Filter"
          onChange={({ target }) => setFilter(target.value)}
        />
        <button className="button primary" onClick={() => open(addition)}>
          <Plus />
          Add address
        </button>
      </Heading>
      <Loaded query={query}>
        {() =>
          matching.length === 0 ? (
            <Empty icon={Ban} title={filter ? 'No matches' : 'No suppressed addresses'} />
          ) : (
            <Table columns={['Address', 'Reason', 'Added', '']}>
              {matching.slice(0, MOST_SHOWN).map(({ id, email, reason, createdAt }) => (
                <tr key={id}>
                  <td className="long">{email}</td>
                  <td>
                    <Status value={reason} />
                  </td>
                  <td className="muted">
                    <Time value={createdAt} />
                  </td>
                  <Actions>
                    <IconButton
                      icon={Trash2}
                      label={`Allow ${email} again`}
                      onClick={() => remove.mutate(id)}
                    />
                  </Actions>
                </tr>
              ))}
            </Table>
          )
        }
      </Loaded>
      {matching.length > MOST_SHOWN && (
        <p className="muted">
          Filter to see the other {(matching.length - MOST_SHOWN).toLocaleString()}.
        </p>
      )}
      {dialog}
    </>
  );
}
