export * from './suppressions.ts';
