import { Menu } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Outlet, useLocation } from 'react-router';
import { useSession } from '../session/session.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { Notice } from '../ui/notice.tsx';
import { Toast } from '../ui/toast.tsx';
import { Brand } from './brand.tsx';
import { Sidebar } from './sidebar.tsx';
import './shell.css';

export function Shell(): ReactNode {
  const { account } = useSession();
  // On a phone the sidebar is a menu, which any navigation closes.
  const { key } = useLocation();
  const [menuOpenAt, setMenuOpenAt] = useState<string>();
  const isMenuOpen = menuOpenAt === key;

  return (
    <div className="shell" data-menu-open={isMenuOpen}>
      <a className="button skip-link" href="#main">
        Skip to content
      </a>
      <header className="top-bar">
        <Brand />
        <IconButton
          icon={Menu}
          label="Menu"
          aria-expanded={isMenuOpen}
          onClick={() => setMenuOpenAt(isMenuOpen ? undefined : key)}
        />
      </header>
      <Sidebar />
      <main id="main" tabIndex={-1}>
        {account.suspended && (
          <Notice tone="bad">This account is suspended. Ask the server's operator.</Notice>
        )}
        <Outlet />
      </main>
      <Toast />
    </div>
  );
}
