import type pg from 'pg';
import { Prisma } from './generated/client.ts';

/** The part of Prisma's client that runs SQL. Code that asks for no more can run on either driver. */
export interface Statements {
  $queryRaw<Rows>(text: TemplateStringsArray, ...values: unknown[]): Promise<Rows>;
  $executeRaw(text: TemplateStringsArray, ...values: unknown[]): Promise<unknown>;
}

export type Result = pg.QueryArrayResult<unknown[]>;

const names = new Map<string, string>();

export function prepared(parts: TemplateStringsArray, given: unknown[]): pg.QueryArrayConfig {
  const { text, values } = Prisma.sql(parts, ...given);
  if (!names.has(text)) names.set(text, `mailstead_${names.size}`);
  return { name: names.get(text), text, values, rowMode: 'array' };
}

/** As with Prisma, the type of the rows is the caller's word. */
export function rowsOf<Rows>(result: Result): Rows;
export function rowsOf({ fields, rows }: Result): unknown {
  // The driver's own row objects get new hidden classes for every query, which slows their readers.
  return rows.map((row) => Object.fromEntries(fields.map(({ name }, at) => [name, row[at]])));
}
