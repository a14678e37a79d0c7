export * from './extract.ts';
export { type AttachmentText, cutText, type Extraction, TEXT_METHODS } from './extraction.ts';
