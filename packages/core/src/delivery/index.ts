export * from './jobs.ts';
export * from './outbox.ts';
export * from './outcomes.ts';
export type { Outcome } from './progress.ts';
export * from './providers/receive.ts';
export * from './reports.ts';
export * from './retries.ts';
export * from './return-path.ts';
