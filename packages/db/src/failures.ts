import { errorCode, errorMessage } from '@mailstead/runtime';

// Prisma's codes for an unreachable server, a timeout, a closed connection and a full pool, then the system's.
const OUTAGE_CODE =
  /^(P1001|P1002|P1008|P1017|P2024|P2028|P2037|E(CONN\w+|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|HOSTUNREACH))$/;
// The driver reports some outages by text alone.
const OUTAGE_TEXT =
  /connection terminated|terminating connection|database system is|not queryable|timeout exceeded when trying to connect|DatabaseNotReachable|ConnectionClosed|reach database server|closed the connection/i;

/** True when the database was out of reach, so that the same work may succeed later. */
export function isDatabaseOutage(error: unknown): boolean {
  return OUTAGE_CODE.test(errorCode(error) ?? '') || OUTAGE_TEXT.test(errorMessage(error));
}

export function isUniqueViolation(error: unknown): boolean {
  return errorCode(error) === 'P2002';
}
