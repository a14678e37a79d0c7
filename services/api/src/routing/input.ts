import { RefusedError } from '@mailstead/core';
import { errorMessage } from '@mailstead/runtime';
import express, { type Request, type Response } from 'express';
import type { z } from 'zod';
import { MalformedError, type RequestPart } from './failure.ts';

/** Throws an error that names the first field that does not fit. */
export function parseInput<T>(part: RequestPart, schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value, {
    error: ({ input }) => (input === undefined ? 'is required' : undefined),
  });
  if (!result.success) {
    const [issue] = result.error.issues;
    throw new MalformedError(part, issue?.path.join('.') || part, issue?.message ?? 'is not valid');
  }
  checkText(part, result.data, []);
  return result.data;
}

/** PostgreSQL stores neither NUL nor half of a surrogate pair. */
function checkText(part: RequestPart, value: unknown, path: string[]): void {
  if (typeof value === 'string' && /[\0\p{Surrogate}]/u.test(value)) {
    throw new MalformedError(part, path.join('.') || part, 'must not hold NUL or a lone surrogate');
  }
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return;
  for (const [key, child] of Object.entries(value)) {
    checkText(part, key, path);
    checkText(part, child, [...path, key]);
  }
}

/** Reads a body as JSON whatever its label, multipart aside, since `curl -d` labels it a form. */
export function jsonReader(limit: number): (request: Request, response: Response) => Promise<void> {
  const parse = express.json({
    limit,
    type: ({ headers }) => !/^multipart\//i.test(headers['content-type'] ?? ''),
  });
  return (request, response) =>
    new Promise((resolve, reject) => {
      parse(request, response, (error?: unknown) => {
        if (!error) resolve();
        else if (typeof error === 'object' && 'status' in error && error.status === 413) {
          reject(
            new RefusedError(
              { kind: 'too-large' },
              `The request body is over the limit of ${limit} bytes`,
            ),
          );
        } else
          reject(
            new MalformedError('body', 'body', `is not readable JSON (${errorMessage(error)})`),
          );
      });
    });
}
