export { singleLine } from '../parse/text.ts';
export { bareMediaType } from './attachment-part.ts';
export { composeMessage } from './compose-message.ts';
export { forwardInline, forwardWrapped } from './forward.ts';
export type { Forward, ForwardNote, ForwardedMessage } from './forward.ts';
export { withQuote } from './quote.ts';
export { parseRecipient } from './recipients.ts';
export { forwardSubject, replySubject } from './subjects.ts';
export type * from './types.ts';
