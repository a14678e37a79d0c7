export type * from './draft.ts';
export { forwardMessage } from './forward.ts';
export { pruneSendRecords } from './prune.ts';
export { replyRecipients, replyToMessage } from './reply.ts';
export { sendMessage } from './send.ts';
