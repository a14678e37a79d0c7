export * from './accept.ts';
export * from './draft.ts';
export * from './outbox.ts';
export * from './outcomes.ts';
