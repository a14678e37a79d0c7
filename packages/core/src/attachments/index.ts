export { type OpenAttachment, openAttachment } from './open.ts';
export * from './upload.ts';
