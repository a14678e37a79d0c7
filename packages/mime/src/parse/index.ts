export { normalizeAddress } from './addresses.ts';
export { safeFilename, uniqueFilename } from './filenames.ts';
export { htmlToText } from './html-to-text.ts';
export { parseMessageIds } from './message-ids.ts';
export { parseMessage } from './parse-message.ts';
export { splitSubject } from './subject.ts';
export { cleanText, cutToBytes } from './text.ts';
export type * from './types.ts';
