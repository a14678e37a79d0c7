// Every route that sends takes this header.
import type { Request } from 'express';
import { z } from 'zod';

export const idempotencyHeader = z.object({
  'Idempotency-Key': z
    .string()
    .max(255)
    .optional()
    .describe('A repeat with the same key returns the first result and sends nothing'),
});

export function idempotencyKeyOf(request: Request): string | undefined {
  return request.get('Idempotency-Key') || undefined;
}
