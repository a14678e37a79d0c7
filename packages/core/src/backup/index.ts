export * from './back-up.ts';
export * from './restore.ts';
export type { BackupStores } from './stores.ts';
