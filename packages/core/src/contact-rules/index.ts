export * from './enforce.ts';
export * from './rules.ts';
