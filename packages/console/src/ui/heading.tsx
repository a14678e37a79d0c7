import type { ReactNode } from 'react';

interface Props {
  as?: 'h1' | 'h2';
  title: string;
  about: ReactNode;
  children?: ReactNode;
}

/** The top of a page, which also names the browser's tab. `children` are its buttons. */
export function Heading({ as: Level = 'h2', title, about, children }: Props): ReactNode {
  return (
    <header className="row wrap">
      <title>{`${title} · Mailstead`}</title>
      <div className="grow">
        <Level>{title}</Level>
        <p className="muted">{about}</p>
      </div>
      {children}
    </header>
  );
}
