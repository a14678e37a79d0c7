import type { Core } from '../core.ts';

const BATCH = 5000;

export async function expireSessions({ db }: Core, stopping: AbortSignal): Promise<void> {
  for (let deleted = BATCH; deleted === BATCH && !stopping.aborted;) {
    deleted = await db.$executeRaw`
      DELETE FROM sessions WHERE id = ANY(ARRAY(
        SELECT id FROM sessions WHERE "expiresAt" < now() LIMIT ${BATCH} FOR UPDATE SKIP LOCKED
      ))`;
  }
}
