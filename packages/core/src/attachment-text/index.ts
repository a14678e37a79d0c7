export * from './extract.ts';
export { type AttachmentText, type Extraction, TEXT_METHODS } from './extraction.ts';
