import { queryOptions, useQuery } from '@tanstack/react-query';
import { Globe, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { client } from '../api/client.ts';
import { useSession } from '../session/session.ts';
import { Status } from '../ui/badge.tsx';
import { DialogForm, useDialog } from '../ui/dialog.tsx';
import { Empty } from '../ui/empty.tsx';
import { Field, textOf } from '../ui/form.tsx';
import { Heading } from '../ui/heading.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Table } from '../ui/table.tsx';
import { Time } from '../ui/time.tsx';

export const domainsQuery = queryOptions({
  queryKey: ['domains'],
  queryFn: async () => (await client.call('GET /v1/domains')).domains,
});

export function Domains(): ReactNode {
  const { server } = useSession();
  const navigate = useNavigate();
  const [dialog, open] = useDialog();

  async function add(form: FormData): Promise<void> {
    const { domain } = await client.call('POST /v1/domains', {
      body: { domain: textOf(form, 'domain').trim() },
    });
    await navigate(domain.id);
  }
  const addition = (
    <DialogForm title="Add domain" submit="Add" action={add}>
      <Field label="Domain" hint="A subdomain leaves your existing mail as it is.">
        <input name="domain" placeholder="agents.example.com" autoCapitalize="none" required />
      </Field>
    </DialogForm>
  );

  return (
    <>
      <Heading title="Domains" about="Send and receive at a domain of your own.">
        <button className="button primary" onClick={() => open(addition)}>
          <Plus />
          Add domain
        </button>
      </Heading>
      <Loaded query={useQuery(domainsQuery)}>
        {(domains) =>
          domains.length === 0 ? (
            <Empty icon={Globe} title="No domains">
              <p>Until you add one, mailboxes are at {server.domain}.</p>
            </Empty>
          ) : (
            <Table columns={['Domain', 'Status', 'Added']}>
              {domains.map(({ id, domain, status, createdAt }) => (
                <tr key={id}>
                  <td className="long">
                    <Link to={id}>{domain}</Link>
                  </td>
                  <td>
                    <Status value={status} />
                  </td>
                  <td className="muted">
                    <Time value={createdAt} />
                  </td>
                </tr>
              ))}
            </Table>
          )
        }
      </Loaded>
      {dialog}
    </>
  );
}
