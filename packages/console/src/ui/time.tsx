import type { ReactNode } from 'react';

const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(undefined, options);
const FULL = format({ dateStyle: 'medium', timeStyle: 'medium' });
const TODAY = format({ timeStyle: 'short' });
const THIS_YEAR = format({ month: 'short', day: 'numeric' });
const EARLIER = format({ dateStyle: 'medium' });

function briefFormat(date: Date): Intl.DateTimeFormat {
  const now = new Date();
  if (date.toDateString() === now.toDateString()) return TODAY;
  return date.getFullYear() === now.getFullYear() ? THIS_YEAR : EARLIER;
}

export function Time({ value, isBrief }: { value: string; isBrief?: boolean }): ReactNode {
  const date = new Date(value);
  return (
    <time dateTime={value} title={value}>
      {(isBrief ? briefFormat(date) : FULL).format(date)}
    </time>
  );
}
