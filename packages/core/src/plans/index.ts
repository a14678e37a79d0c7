export * from './plans.ts';
export * from './quota-headers.ts';
export * from './usage.ts';
