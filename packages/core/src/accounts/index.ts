export * from './activity.ts';
export * from './create.ts';
export * from './install.ts';
export * from './operate.ts';
