import type { Mailbox } from '@mailstead/client';
import { Search, SquarePen } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { useNavigate } from 'react-router';
import { useQueryString } from '../ui/address-bar.ts';
import { useDialog } from '../ui/dialog.tsx';
import { onSubmit, textOf } from '../ui/form.tsx';
import { useShortcuts } from '../ui/shortcuts.ts';
import { Tabs } from '../ui/tabs.tsx';
import { Compose } from './compose.tsx';
import { viewOf, VIEWS } from './views.ts';

export function ListHead({ mailbox }: { mailbox: Mailbox }): ReactNode {
  const [params, withChanges] = useQueryString();
  const navigate = useNavigate();
  const [dialog, open] = useDialog();
  const field = useRef<HTMLInputElement>(null);
  const words = params.get('q') ?? '';
  const compose = (): void => open(<Compose mailboxId={mailbox.id} draft={{ kind: 'new' }} />);
  const search = (q: string): void => void navigate(withChanges({ q: q.trim() }));

  useShortcuts({ c: compose, '/': () => field.current?.select() });
  // The back button changes the search too.
  useEffect(() => {
    if (field.current) field.current.value = words;
  }, [words]);

  return (
    <header className="list-head stack">
      <div className="row">
        <h1 className="mailbox-name grow truncate">{mailbox.fullAddress}</h1>
        <button className="button" onClick={compose}>
          <SquarePen />
          Compose
        </button>
      </div>
      <form
        role="search"
        className="search"
        onSubmit={onSubmit((form) => search(textOf(form, 'q')))}
      >
        <Search />
        <input
          ref={field}
          type="search"
          name="q"
          aria-label="Search mail"
          placeholder="Search mail"
          onChange={({ target }) => words && !target.value && search('')}
        />
      </form>
      <Tabs
        label="Folders"
        tabs={VIEWS.map(({ id, name }) => ({
          name,
          to: `/mail/${mailbox.id}?view=${id}`,
          isCurrent: !words && id === viewOf(params).id,
        }))}
      />
      {dialog}
    </header>
  );
}
