export * from './address.ts';
export * from './envelope.ts';
export { MAX_EVENT_BYTES } from './fit.ts';
export * from './inbox.ts';
export { type V1Event, v1Event } from './v1-schema.ts';
export * from './v1.ts';
