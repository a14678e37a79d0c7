export { type DataFolderLock, lockDataFolder } from './lock.ts';
export { readStoredSecret, storedSecret } from './secrets.ts';
export { announceInstance, readInstance } from './instance.ts';
