export * from './activity.ts';
export * from './correspondence.ts';
export { createAccount, type CreatedAccount } from './create.ts';
export * from './install.ts';
export * from './operate.ts';
export { listNotices, pruneNotices } from './platform-mail.ts';
export * from './sign-in.ts';
export * from './signup.ts';
export { resendVerification, verifyEmail } from './verification.ts';
