export * from './intake.ts';
export * from './recipients.ts';
