export * from './bodies.ts';
export * from './flags.ts';
export * from './message.ts';
export * from './owner.ts';
export * from './read.ts';
