export type { BlobStore } from './blob-store.ts';
export { openBlobStore } from './open.ts';
