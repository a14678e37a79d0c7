import type { Webhook } from '@mailstead/client';
import { KeyRound, Pause, Pencil, Play, Send, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { useAction } from '../api/action.ts';
import { client } from '../api/client.ts';
import { useAddressOf } from '../api/lists.ts';
import { Status } from '../ui/badge.tsx';
import { Confirm, DialogForm, useDialog } from '../ui/dialog.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { Notice } from '../ui/notice.tsx';
import { WebhookForm } from './webhook-form.tsx';

export function WebhookHead({ webhook }: { webhook: Webhook }): ReactNode {
  const navigate = useNavigate();
  const addressOf = useAddressOf();
  const [dialog, open] = useDialog();
  const path = { id: webhook.id };
  const isActive = webhook.status === 'ACTIVE';

  const toggle = useAction(() =>
    client.call('PATCH /v1/webhooks/{id}', {
      path,
      body: { status: isActive ? 'PAUSED' : 'ACTIVE' },
    }),
  );
  const test = useAction(async () => {
    const { delivery } = await client.call('POST /v1/webhooks/{id}/test', { path });
    await navigate(`/webhooks/${webhook.id}?delivery=${delivery.id}`);
  });

  const rotation = (
    <DialogForm
      title="Rotate the signing secret"
      submit="Rotate"
      action={async () => {
        const { secret } = await client.call('POST /v1/webhooks/{id}/rotate-secret', {
          path,
          body: {},
        });
        return { name: 'signing secret', value: secret };
      }}
    >
      <p>
        The old secret goes on signing beside the new one for a while, so that you can switch over.
      </p>
    </DialogForm>
  );
  const removal = (
    <Confirm
      title="Delete this endpoint?"
      action={() =>
        client.call('DELETE /v1/webhooks/{id}', { path }).then(() => navigate('/webhooks'))
      }
    >
      Its deliveries go too, those that are waiting included.
    </Confirm>
  );

  return (
    <header className="webhook-head padded stack tight">
      <title>Webhook · Mailstead</title>
      <Link className="small" to="/webhooks">
        Webhooks
      </Link>
      <div className="row wrap">
        <div className="row grow">
          <h1>{webhook.url}</h1>
          <Status value={webhook.status} />
        </div>
        <div className="row tight">
          <IconButton
            icon={Pencil}
            label="Edit"
            onClick={() => open(<WebhookForm webhook={webhook} />)}
          />
          <IconButton icon={KeyRound} label="Rotate secret" onClick={() => open(rotation)} />
          <IconButton icon={Trash2} label="Delete endpoint" onClick={() => open(removal)} />
        </div>
        <button className="button" onClick={() => toggle.mutate()}>
          {isActive ? <Pause /> : <Play />}
          {isActive ? 'Pause' : 'Resume'}
        </button>
        <button className="button primary" disabled={test.isPending} onClick={() => test.mutate()}>
          <Send />
          {test.isPending ? 'Sending…' : 'Send a test'}
        </button>
      </div>
      <p className="small muted">
        {webhook.events.join(', ')} ·{' '}
        {webhook.mailboxId ? addressOf(webhook.mailboxId) : 'all mailboxes'} · {webhook.format}{' '}
        format
      </p>
      {webhook.status === 'PAUSED' && (
        <Notice tone="warn">Paused. Events wait, and are posted when you resume.</Notice>
      )}
      {webhook.status === 'FAILED' && (
        <Notice tone="bad">
          Stopped after {webhook.failureCount} failed deliveries in a row. Events wait, and are
          posted when you resume.
        </Notice>
      )}
      {dialog}
    </header>
  );
}
