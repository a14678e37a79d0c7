export * from './wait.ts';
