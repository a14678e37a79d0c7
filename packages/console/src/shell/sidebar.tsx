import { Activity, BookOpen, Inbox, LogOut, Settings, SunMoon, Webhook } from 'lucide-react';
import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import { useAction } from '../api/action.ts';
import { forgetSession } from '../api/cache.ts';
import { client } from '../api/client.ts';
import { useLiveUpdates } from '../api/live.ts';
import { useSession } from '../session/session.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { MailboxList } from './mailbox-list.tsx';
import { switchTheme } from './theme.ts';

const SECTIONS = [
  { to: '/mail', label: 'Mail', Icon: Inbox },
  { to: '/events', label: 'Events', Icon: Activity },
  { to: '/webhooks', label: 'Webhooks', Icon: Webhook },
  { to: '/settings', label: 'Settings', Icon: Settings },
];

export function Sidebar(): ReactNode {
  const { account, server, hasFullAccess } = useSession();
  const isLive = useLiveUpdates();
  const signOut = useAction(() => client.call('DELETE /v1/session').then(forgetSession));

  return (
    <aside className="sidebar">
      <nav aria-label="Sections">
        {SECTIONS.map(({ to, label, Icon }) => (
          <NavLink key={to} to={to}>
            <Icon />
            {label}
          </NavLink>
        ))}
        <a href="/docs" target="_blank">
          <BookOpen />
          API reference
        </a>
      </nav>
      <MailboxList />
      {server.sandbox && (
        <p className="sandbox-note">
          <strong>Sandbox</strong> Mail to outside addresses is stored and goes nowhere.
        </p>
      )}
      <footer>
        <p className="truncate muted" title={account.email}>
          {hasFullAccess ? account.email : `Scoped key of ${account.email}`}
        </p>
        <div className="row tight">
          <span
            className="connection grow"
            data-live={isLive}
            title={
              isLive
                ? 'Following the event stream'
                : 'No event stream, so checking every few seconds'
            }
          >
            {isLive ? 'Live' : 'Polling'}
          </span>
          <IconButton icon={SunMoon} label="Switch theme" onClick={switchTheme} />
          <IconButton icon={LogOut} label="Sign out" onClick={() => signOut.mutate()} />
        </div>
      </footer>
    </aside>
  );
}
