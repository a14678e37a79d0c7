import { CircleAlert, Compass } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useRouteError } from 'react-router';
import { Empty } from '../ui/empty.tsx';

export function NoSuchPage(): ReactNode {
  return (
    <Empty icon={Compass} title="No such page">
      <Link to="/mail">Go to your mail</Link>
    </Empty>
  );
}

export function Crash(): ReactNode {
  const error = useRouteError();
  return (
    <Empty icon={CircleAlert} title="The console hit a fault">
      <p>{String(error)}</p>
      <a className="button" href="/">
        Reload
      </a>
    </Empty>
  );
}
