export * from './outbox.ts';
export * from './outcomes.ts';
