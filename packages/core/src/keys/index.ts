export * from './authenticate.ts';
export * from './keys.ts';
