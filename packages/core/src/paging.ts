import { invalid } from './errors.ts';

/** A place in a list that is ordered by time, then id. It stays valid when its row is deleted. */
export interface Position {
  time: Date;
  id: string;
}

export interface Page<T> {
  items: T[];
  /** Null on the last page. */
  nextCursor: string | null;
}

export interface PageRequest {
  limit: number;
  offset?: number;
  cursor?: string;
}

const POSITION = /^(\d{1,14})_([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})$/;

export function encodeCursor({ time, id }: Position): string {
  return Buffer.from(`${time.getTime()}_${id}`).toString('base64url');
}

/** No cursor, or an empty one, asks for the first page. */
export function decodeCursor(cursor: string | undefined): Position | undefined {
  if (!cursor) return undefined;
  const [, ms, id] = POSITION.exec(Buffer.from(cursor, 'base64url').toString()) ?? [];
  if (!id) throw invalid('cursor: not one that this API gave out', 'cursor');
  return { time: new Date(Number(ms)), id };
}

/** `rows` were asked for with one more than `limit`, which tells whether another page follows. */
export function pageOf<T>(rows: T[], limit: number, positionOf: (row: T) => Position): Page<T> {
  const items = rows.slice(0, limit);
  const last = rows.length > limit ? items.at(-1) : undefined;
  return { items, nextCursor: last === undefined ? null : encodeCursor(positionOf(last)) };
}
