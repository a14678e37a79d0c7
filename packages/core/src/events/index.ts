export * from './access.ts';
export * from './feeds.ts';
export * from './filters.ts';
export * from './ids.ts';
export * from './list.ts';
export * from './log.ts';
export * from './positions.ts';
export * from './tokens.ts';
