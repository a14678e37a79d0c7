import { Plus, Webhook } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAddressOf, useWebhooks } from '../api/lists.ts';
import { Status } from '../ui/badge.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { Empty } from '../ui/empty.tsx';
import { Heading } from '../ui/heading.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { counted } from '../ui/numbers.ts';
import { Table } from '../ui/table.tsx';
import { Time } from '../ui/time.tsx';
import { WebhookForm } from './webhook-form.tsx';

export function WebhooksPage(): ReactNode {
  const [dialog, open] = useDialog();
  const addressOf = useAddressOf();
  return (
    <div className="page">
      <div className="stack">
        <Heading
          as="h1"
          title="Webhooks"
          about="Each event is signed, posted, and retried until your endpoint takes it."
        >
          <button className="button primary" onClick={() => open(<WebhookForm />)}>
            <Plus />
            Add endpoint
          </button>
        </Heading>
        <Loaded query={useWebhooks()}>
          {(webhooks) =>
            webhooks.length === 0 ? (
              <Empty icon={Webhook} title="No endpoints">
                <p>Add one to have events posted to your app, and to see every attempt here.</p>
              </Empty>
            ) : (
              <Table columns={['Endpoint', 'Status', 'Events', 'Mailbox', 'Last posted']}>
                {webhooks.map(({ id, url, status, events, mailboxId, lastTriggeredAt }) => (
                  <tr key={id}>
                    <td className="long">
                      <Link to={id}>
                        <code>{url}</code>
                      </Link>
                    </td>
                    <td>
                      <Status value={status} />
                    </td>
                    <td title={events.join(', ')}>
                      {events.length === 1 ? events[0] : counted(events.length, 'type')}
                    </td>
                    <td>{mailboxId ? addressOf(mailboxId) : 'All'}</td>
                    <td className="muted">
                      {lastTriggeredAt ? <Time value={lastTriggeredAt} /> : 'Never'}
                    </td>
                  </tr>
                ))}
              </Table>
            )
          }
        </Loaded>
      </div>
      {dialog}
    </div>
  );
}
