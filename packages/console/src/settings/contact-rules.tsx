import type { Mailbox, Schemas } from '@mailstead/client';
import { Pause, Play, Plus, ShieldCheck, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { useAction } from '../api/action.ts';
import { client } from '../api/client.ts';
import { useMailboxes } from '../api/lists.ts';
import { usePaged } from '../api/paged.ts';
import { useSession } from '../session/session.ts';
import { Status } from '../ui/badge.tsx';
import { DialogForm, useDialog } from '../ui/dialog.tsx';
import { Empty } from '../ui/empty.tsx';
import { Field, textOf } from '../ui/form.tsx';
import { Heading } from '../ui/heading.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { LoadMore } from '../ui/split.tsx';
import { Actions, Table } from '../ui/table.tsx';

const PAGE_SIZE = 100;

export function ContactRules(): ReactNode {
  const { hasFullAccess } = useSession();
  const [params, setParams] = useSearchParams();
  const [dialog, open] = useDialog();
  const query = useMailboxes();
  const mailbox = query.data?.find(({ id }) => id === params.get('mailbox')) ?? query.data?.[0];
  const setMode = useAction(({ id, filterMode }: Pick<Mailbox, 'id' | 'filterMode'>) =>
    client.call('PATCH /v1/mailboxes/{id}', { path: { id }, body: { filterMode } }),
  );

  return (
    <>
      <Heading
        title="Contact rules"
        about="Whom a mailbox may hear from and write to. Blocked mail is kept, and makes no event."
      >
        {mailbox && (
          <button
            className="button primary"
            onClick={() => open(<NewRule mailboxId={mailbox.id} />)}
          >
            <Plus />
            Add rule
          </button>
        )}
      </Heading>
      <Loaded query={query}>
        {(mailboxes) =>
          mailbox ? (
            <>
              <div className="row wrap">
                <Field label="Mailbox">
                  <select
                    value={mailbox.id}
                    onChange={({ target }) => setParams({ mailbox: target.value })}
                  >
                    {mailboxes.map(({ id, fullAddress }) => (
                      <option key={id} value={id}>
                        {fullAddress}
                      </option>
                    ))}
                  </select>
                </Field>
                <Field label="Anyone without a rule">
                  <select
                    value={mailbox.filterMode}
                    disabled={!hasFullAccess}
                    onChange={({ target }) =>
                      setMode.mutate({
                        id: mailbox.id,
                        filterMode: target.value === 'whitelist' ? 'whitelist' : 'blacklist',
                      })
                    }
                  >
                    <option value="blacklist">is allowed</option>
                    <option value="whitelist">is blocked</option>
                  </select>
                </Field>
              </div>
              <Rules mailboxId={mailbox.id} />
            </>
          ) : (
            <Empty icon={ShieldCheck} title="No mailboxes" />
          )
        }
      </Loaded>
      {dialog}
    </>
  );
}

function Rules({ mailboxId }: { mailboxId: string }): ReactNode {
  const query = usePaged({ queryKey: ['contact-rules', mailboxId] }, async (cursor) => {
    const offset = Number(cursor ?? 0);
    const { rules } = await client.call('GET /v1/mailboxes/{id}/contact-rules', {
      path: { id: mailboxId },
      query: { offset, limit: PAGE_SIZE },
    });
    return {
      items: rules,
      nextCursor: rules.length === PAGE_SIZE ? String(offset + PAGE_SIZE) : null,
    };
  });
  return (
    <>
      <Loaded query={query}>
        {(rules) =>
          rules.length === 0 ? (
            <Empty icon={ShieldCheck} title="No rules for this mailbox" />
          ) : (
            <Table columns={['Address or domain', 'Action', 'Status', '']}>
              {rules.map((rule) => (
                <RuleRow key={rule.id} rule={rule} />
              ))}
            </Table>
          )
        }
      </Loaded>
      <LoadMore query={query} label="Load more" />
    </>
  );
}

function RuleRow({ rule }: { rule: Schemas['ContactRule'] }): ReactNode {
  const { hasFullAccess } = useSession();
  const { matchTarget, action, paused } = rule;
  const path = { id: rule.mailboxId, ruleId: rule.id };
  const toggle = useAction(() =>
    client.call('PATCH /v1/mailboxes/{id}/contact-rules/{ruleId}', {
      path,
      body: { paused: !paused },
    }),
  );
  const remove = useAction(() =>
    client.call('DELETE /v1/mailboxes/{id}/contact-rules/{ruleId}', { path }),
  );
  return (
    <tr>
      <td className="long">{matchTarget}</td>
      <td>
        <Status value={action} />
      </td>
      <td className="muted">{paused ? 'Paused' : 'Active'}</td>
      <Actions>
        {hasFullAccess && (
          <>
            <IconButton
              icon={paused ? Play : Pause}
              label={`${paused ? 'Resume' : 'Pause'} the rule for ${matchTarget}`}
              onClick={() => toggle.mutate()}
            />
            <IconButton
              icon={Trash2}
              label={`Delete the rule for ${matchTarget}`}
              onClick={() => remove.mutate()}
            />
          </>
        )}
      </Actions>
    </tr>
  );
}

function NewRule({ mailboxId }: { mailboxId: string }): ReactNode {
  const { hasFullAccess } = useSession();
  async function add(form: FormData): Promise<void> {
    const matchTarget = textOf(form, 'target').trim().replace(/^@/, '');
    await client.call('POST /v1/mailboxes/{id}/contact-rules', {
      path: { id: mailboxId },
      body: {
        action: textOf(form, 'action') === 'allow' ? 'allow' : 'block',
        matchType: matchTarget.includes('@') ? 'exact_email' : 'domain',
        matchTarget,
      },
    });
  }
  return (
    <DialogForm title="Add rule" submit="Add" action={add}>
      <Field label="Address or domain" hint="A domain does not include its subdomains.">
        <input name="target" placeholder="example.com" autoCapitalize="none" required />
      </Field>
      <Field label="Action">
        <select name="action">
          <option value="block">Block</option>
          {hasFullAccess && <option value="allow">Allow</option>}
        </select>
      </Field>
    </DialogForm>
  );
}
