export { type OpenAttachment, openAttachment } from './open.ts';
