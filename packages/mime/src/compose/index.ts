export { composeMessage } from './compose-message.ts';
export { forwardInline, forwardWrapped } from './forward.ts';
export type { Forward, ForwardNote, ForwardedMessage } from './forward.ts';
export { forwardSubject, replySubject } from './subjects.ts';
export type * from './types.ts';
