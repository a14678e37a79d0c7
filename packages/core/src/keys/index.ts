export * from './authenticate.ts';
export * from './keys.ts';
export * from './manage.ts';
