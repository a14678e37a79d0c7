export * from './message.ts';
export * from './read.ts';
