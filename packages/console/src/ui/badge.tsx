import type { ReactNode } from 'react';

export type Tone = 'neutral' | 'good' | 'warn' | 'bad';

const TONES: Record<string, Tone> = {
  active: 'good',
  allow: 'good',
  delivered: 'good',
  pass: 'good',
  verified: 'good',
  paused: 'warn',
  pending: 'warn',
  pending_verification: 'warn',
  queued: 'warn',
  softfail: 'warn',
  temperror: 'warn',
  block: 'bad',
  bounced: 'bad',
  complained: 'bad',
  fail: 'bad',
  failed: 'bad',
  permerror: 'bad',
  suspended: 'bad',
};

export function Badge({
  tone = 'neutral',
  children,
}: {
  tone?: Tone;
  children: ReactNode;
}): ReactNode {
  return (
    <span className="badge" data-tone={tone}>
      {children}
    </span>
  );
}

/** One of the API's states or verdicts, in its colour. */
export function Status({ value, label }: { value: string; label?: string }): ReactNode {
  const state = value.toLowerCase();
  return (
    <Badge tone={TONES[state]}>
      {label ?? state.charAt(0).toUpperCase() + state.slice(1).replaceAll('_', ' ')}
    </Badge>
  );
}
