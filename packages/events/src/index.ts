export * from './envelope.ts';
export * from './inbox.ts';
export * from './v1.ts';
