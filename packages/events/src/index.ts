export * from './envelope.ts';
export * from './inbox.ts';
export * from './v1.ts';
export { MAX_EVENT_BYTES } from './fit.ts';
