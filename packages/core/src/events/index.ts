export * from './feeds.ts';
export * from './ids.ts';
export * from './log.ts';
