import type { ReactNode } from 'react';
import { Time } from '../ui/time.tsx';

export const NO_SUBJECT = '(no subject)';

interface Props {
  who: string;
  subject: string;
  time: string;
  isUnread: boolean;
  children?: ReactNode;
}

/** The lines of a thread or a search result in the list. */
export function Summary({ who, subject, time, isUnread, children }: Props): ReactNode {
  return (
    <>
      <span className="row">
        {isUnread && <UnreadDot />}
        <span className="grow truncate subject" data-unread={isUnread}>
          {subject || NO_SUBJECT}
        </span>
        <Time value={time} isBrief />
      </span>
      <span className="row">
        <span className="grow truncate muted">{who}</span>
        {children}
      </span>
    </>
  );
}

export function UnreadDot(): ReactNode {
  return <span className="unread-dot" role="img" aria-label="Unread" />;
}
