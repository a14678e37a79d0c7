import { NotFoundError, PermissionError } from '@mailstead/client';
import { CircleAlert, LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { Empty } from './empty.tsx';
import { Notice } from './notice.tsx';

interface Props<Data> {
  query: { data: Data | undefined; error: Error | null; refetch: () => Promise<unknown> };
  children: (data: Data) => ReactNode;
}

/** A query's data, or else its progress or its error. Through an outage, what was loaded stays. */
export function Loaded<Data>({
  query: { data, error, refetch },
  children,
}: Props<Data>): ReactNode {
  const isGone = error instanceof NotFoundError || error instanceof PermissionError;
  const retry = (
    <button className="button" onClick={() => void refetch()}>
      Try again
    </button>
  );

  if (data !== undefined && !isGone) {
    return (
      <>
        {error && (
          <Notice tone="warn" action={retry}>
            {error.message}
          </Notice>
        )}
        {children(data)}
      </>
    );
  }
  if (error) {
    return (
      <Empty icon={CircleAlert} title="This could not be loaded">
        <p role="alert">{error.message}</p>
        {retry}
      </Empty>
    );
  }
  return (
    <div className="empty" role="progressbar" aria-label="Loading">
      <LoaderCircle className="spinner" />
    </div>
  );
}
