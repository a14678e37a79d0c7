export { Mailstead } from './client.ts';
export * from './errors.ts';
export type { EventOptions } from './events.ts';
export type { SendOptions, WaitOptions } from './resources/messages.ts';
export type { CallOptions, ClientOptions } from './transport.ts';
export type * from './types.ts';
export { verifyWebhook } from './verify-webhook.ts';
