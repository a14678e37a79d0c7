export * from './create.ts';
export * from './open.ts';
export * from './update.ts';
export * from './usage.ts';
