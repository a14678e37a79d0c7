export * from './inboxes.ts';
export * from './keys.ts';
export * from './reply.ts';
export { findInboxWebhook, inboxWebhooks, requireInboxWebhook } from './webhook.ts';
