/** A backup holds this advisory lock, and no blob is swept while it does. */
export const BACKUP_LOCK = 0x6261636b;
