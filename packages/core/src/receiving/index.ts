export * from './intake.ts';
export { type MailLimit, OverLimitError } from './limits.ts';
export * from './recipients.ts';
export { loadSenderChecks } from './sender-checks.ts';
