import type { ReactNode } from 'react';
import { Link } from 'react-router';

interface Props {
  label: string;
  tabs: { name: string; to: string; isCurrent: boolean }[];
}

/** Each tab is a link, so that the choice survives a reload. */
export function Tabs({ label, tabs }: Props): ReactNode {
  return (
    <nav className="tabs" aria-label={label}>
      {tabs.map(({ name, to, isCurrent }) => (
        <Link key={name} to={to} aria-current={isCurrent || undefined}>
          {name}
        </Link>
      ))}
    </nav>
  );
}
