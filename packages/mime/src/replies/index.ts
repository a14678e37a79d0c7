export { extractReplyText, type ReplyBody } from './reply-text.ts';
