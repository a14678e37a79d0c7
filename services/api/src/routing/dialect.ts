import type { Caller, Core } from '@mailstead/core';
import type { Request, Response } from 'express';
import type { z } from 'zod';
import type { Failure } from './failure.ts';
import type { Route } from './route.ts';

/** One vendor's view of the model: its routes, and how it words an error. */
export interface Dialect {
  name: string;
  routes: Route[];
  /** Under these, a path with no route gets this dialect's 404. */
  prefixes: string[];
  keyOf(request: Request): string | undefined;
  /** Runs once the caller is known, before anything can be refused. */
  greet?(core: Core, caller: Caller, response: Response): void;
  /** Of the bodies that `sendFailure` writes. */
  errorShape: z.ZodType;
  sendFailure(core: Core, failure: Failure, response: Response): void;
}
