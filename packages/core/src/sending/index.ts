export * from './accept.ts';
export * from './draft.ts';
