export * from './blobs.ts';
export * from './downloads.ts';
export * from './raw.ts';
