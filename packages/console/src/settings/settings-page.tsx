import type { ReactNode } from 'react';
import { Navigate, Outlet, useLocation } from 'react-router';
import { useSession } from '../session/session.ts';
import { Notice } from '../ui/notice.tsx';
import { Tabs } from '../ui/tabs.tsx';
import './settings.css';

const SECTIONS = [
  { name: 'Usage', to: '/settings/usage', needsFullAccess: true },
  { name: 'Mailboxes', to: '/settings/mailboxes', needsFullAccess: false },
  { name: 'API keys', to: '/settings/keys', needsFullAccess: true },
  { name: 'Domains', to: '/settings/domains', needsFullAccess: true },
  { name: 'Suppressions', to: '/settings/suppressions', needsFullAccess: true },
  { name: 'Contact rules', to: '/settings/contact-rules', needsFullAccess: false },
];

export function FirstSetting(): ReactNode {
  return <Navigate to={useSession().hasFullAccess ? 'usage' : 'mailboxes'} replace />;
}

export function SettingsPage(): ReactNode {
  const { hasFullAccess } = useSession();
  const { pathname } = useLocation();
  const sections = SECTIONS.filter(({ needsFullAccess }) => hasFullAccess || !needsFullAccess);
  return (
    <div className="page">
      <div className="stack">
        <h1>Settings</h1>
        <Tabs
          label="Settings"
          tabs={sections.map(({ name, to }) => ({ name, to, isCurrent: pathname.startsWith(to) }))}
        />
        <Outlet />
        {!hasFullAccess && (
          <Notice>Usage, keys, domains and suppressions need a full-access key.</Notice>
        )}
      </div>
    </div>
  );
}
