export * from './caller.ts';
export * from './core.ts';
export * from './errors.ts';
export * from './open.ts';
export { createSecrets } from './secrets.ts';
