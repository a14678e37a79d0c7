import { AtSign, Pause, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { NavLink } from 'react-router';
import { useMailboxes } from '../api/lists.ts';
import { NewMailbox } from '../mail/new-mailbox.tsx';
import { useSession } from '../session/session.ts';
import { useDialog } from '../ui/dialog.tsx';
import { IconButton } from '../ui/icon-button.tsx';

const FILTER_FROM = 10;
const MOST_SHOWN = 100;

export function MailboxList(): ReactNode {
  const { hasFullAccess } = useSession();
  const { data: mailboxes = [] } = useMailboxes();
  const [filter, setFilter] = useState('');
  const [dialog, open] = useDialog();
  const matching = mailboxes.filter(({ fullAddress }) =>
    fullAddress.includes(filter.toLowerCase()),
  );

  return (
    <section className="mailbox-list">
      <header className="row">
        <h2 className="grow">Mailboxes</h2>
        {hasFullAccess && (
          <IconButton icon={Plus} label="New mailbox" onClick={() => open(<NewMailbox />)} />
        )}
      </header>
      {(mailboxes.length >= FILTER_FROM || filter) && (
        <input
          type="search"
          aria-label="Filter mailboxes"
          placeholder="Filter"
          onChange={({ target }) => setFilter(target.value)}
        />
      )}
      <nav aria-label="Mailboxes">
        {matching.slice(0, MOST_SHOWN).map(({ id, fullAddress, status }) => (
          <NavLink key={id} to={`/mail/${id}`} title={fullAddress}>
            {status === 'ACTIVE' ? <AtSign /> : <Pause aria-label="Paused" />}
            <span className="truncate">{fullAddress}</span>
          </NavLink>
        ))}
        {matching.length > MOST_SHOWN && (
          <p className="muted">and {matching.length - MOST_SHOWN} more</p>
        )}
      </nav>
      {dialog}
    </section>
  );
}
