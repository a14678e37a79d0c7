import { errorCode, errorMessage } from '@mailstead/runtime';
import { z } from 'zod';

// Prisma's codes for an unreachable server, a timeout, a closed connection and a full pool, then the system's.
const OUTAGE_CODE =
  /^(P1001|P1002|P1008|P1017|P2024|P2028|P2037|E(CONN\w+|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|HOSTUNREACH))$/;
// PostgreSQL's own (its manual, appendix A): a connection fault, no disk, memory or connections left,
// a shutdown, and a server that a failover has made read-only.
const OUTAGE_STATE = /^(0800[0-7]|53\w{3}|57P0[1-3]|25006|25P03)$/;
// The driver reports some outages by text alone.
const OUTAGE_TEXT =
  /connection terminated|terminating connection|database system is|not queryable|query read timeout|timeout exceeded when trying to connect|DatabaseNotReachable|ConnectionClosed|reach database server|closed the connection/i;

const adapterError = z.object({ cause: z.object({ originalCode: z.string() }) });
/** Prisma passes on its adapter's error, either bare or inside one of its own. */
const wrappedState = z
  .union([
    adapterError,
    z
      .object({ meta: z.object({ driverAdapterError: adapterError }) })
      .transform(({ meta }) => meta.driverAdapterError),
  ])
  .transform(({ cause }) => cause.originalCode);

/** True when the database was out of reach, so that the same work may succeed later. */
export function isDatabaseOutage(error: unknown): boolean {
  const code = errorCode(error) ?? '';
  const state = wrappedState.safeParse(error).data ?? code;
  return (
    OUTAGE_CODE.test(code) || OUTAGE_STATE.test(state) || OUTAGE_TEXT.test(errorMessage(error))
  );
}

export function isUniqueViolation(error: unknown): boolean {
  return errorCode(error) === 'P2002';
}
