import { z } from 'zod';
import { count } from '../../routing/fields.ts';

export const pageQuery = z.object({
  limit: count(1, 100).default(50),
  cursor: z
    .string()
    .transform((cursor) => cursor || undefined)
    .optional()
    .describe("The previous page's next_cursor"),
});

interface ShownPage<T> {
  items: T[];
  next_cursor: string | null;
  has_more: boolean;
}

export function pageShape<T>(item: z.ZodType<T>): z.ZodType<ShownPage<T>> {
  return z.object({
    items: z.array(item),
    next_cursor: z.string().nullable(),
    has_more: z.boolean(),
  });
}

export function presentPage<T, Shown>(
  { items, nextCursor }: { items: T[]; nextCursor: string | null },
  present: (item: T) => Shown,
): ShownPage<Shown> {
  return { items: items.map(present), next_cursor: nextCursor, has_more: nextCursor !== null };
}
