export * from './client.ts';
export * from './failures.ts';
export { Prisma } from './generated/client.ts';
export type * from './generated/client.ts';
export * from './migrate.ts';
