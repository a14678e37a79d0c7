import { ArrowLeft } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { Link } from 'react-router';
import type { Paged } from '../api/paged.ts';
import { Loaded } from './loaded.tsx';
import { useShortcuts } from './shortcuts.ts';

/** A list beside its open item. A phone shows one or the other. */
export function Split({
  list,
  isOpen,
  children,
}: {
  list: ReactNode;
  isOpen: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="split" data-open={isOpen}>
      <section>{list}</section>
      <section>{children}</section>
    </div>
  );
}

export function BackToList({ to }: { to: string }): ReactNode {
  return (
    <Link className="button quiet icon back" to={to} aria-label="Back to the list">
      <ArrowLeft />
    </Link>
  );
}

interface ListProps<Item> {
  label: string;
  query: Paged<Item>;
  empty: ReactNode;
  children: (item: Item) => ReactNode;
}

/** Of `ListRow`s. `j` and `k` open the next and the previous one. */
export function List<Item>({ label, query, empty, children }: ListProps<Item>): ReactNode {
  const list = useRef<HTMLUListElement>(null);
  const step = (by: number): void => {
    const links = [...(list.current?.querySelectorAll('a') ?? [])];
    const next = links[links.findIndex((link) => link.ariaCurrent) + by];
    next?.focus();
    next?.click();
  };
  useShortcuts({ j: () => step(1), k: () => step(-1) });

  return (
    <div className="list-body">
      <Loaded query={query}>
        {(items) =>
          items.length === 0 ? (
            empty
          ) : (
            <ul ref={list} aria-label={label}>
              {items.map(children)}
            </ul>
          )
        }
      </Loaded>
      <LoadMore query={query} label="Load more" />
    </div>
  );
}

export function ListRow({
  to,
  isCurrent,
  children,
}: {
  to: string;
  isCurrent: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <li>
      <Link className="list-row" to={to} aria-current={isCurrent || undefined}>
        {children}
      </Link>
    </li>
  );
}

export function LoadMore<Item>({ query, label }: { query: Paged<Item>; label: string }): ReactNode {
  return (
    query.hasNextPage && (
      <button
        className="button load-more"
        onClick={() => void query.fetchNextPage({ cancelRefetch: !query.isFetchingNextPage })}
      >
        {query.isFetchingNextPage ? 'Loading…' : label}
      </button>
    )
  );
}
