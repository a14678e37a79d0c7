import type { Caller, Core } from '@mailstead/core';
import type { Request, Response } from 'express';
import { z } from 'zod';
import { parseInput } from './input.ts';

interface Schemas<P, Q, B, R> {
  params?: z.ZodType<P>;
  query?: z.ZodType<Q>;
  /** Of a JSON body. A request without one counts as `{}`. */
  body?: z.ZodType<B>;
  /** Of the JSON answer. Without it, the handler writes the response, or it is empty. */
  response?: z.ZodType<R>;
}

interface Description {
  method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** From the root, with `:name` for a parameter. */
  path: string;
  /** The operation's name in OpenAPI, unique across dialects. */
  id: string;
  summary: string;
  /** Default: 200. */
  status?: number;
  /** The body may be as large as a message. */
  carriesMail?: boolean;
  /** The multipart form that the handler reads for itself, for OpenAPI. */
  form?: z.ZodType;
  /** Request headers that the handler reads for itself, for OpenAPI. */
  headers?: z.ZodObject;
  /** True for a request that fits the path, yet belongs to a later route. */
  passes?: (request: Request) => boolean;
  /** A suspended account may still call it. */
  whileSuspended?: boolean;
}

export interface Gateway {
  core: Core;
  /** Aborts when the service stops, for a handler that waits. */
  stopping: AbortSignal;
}

export interface Exchange extends Gateway {
  request: Request;
  response: Response;
}

type Input<P, Q, B> = Exchange & { params: P; query: Q; body: B };
type Handler<I, R> = (input: I) => Promise<NoInfer<R>> | NoInfer<R>;

/** One definition serves a route, validates its requests and documents it. */
export type Route = Description &
  Schemas<unknown, unknown, unknown, unknown> &
  (
    | { access: 'any' | 'full'; run(exchange: Exchange, caller: Caller): unknown }
    | { access: 'none' | 'admin'; run(exchange: Exchange): unknown }
  );

function inputOf<P, Q, B>(schemas: Schemas<P, Q, B, unknown>, exchange: Exchange): Input<P, Q, B> {
  const { request } = exchange;
  const parse = <T>(
    part: 'path' | 'query' | 'body',
    schema: z.ZodType<T> | undefined,
    value: unknown,
  ): T => (schema ? parseInput(part, schema, value) : z.custom<T>().parse(undefined));
  return {
    ...exchange,
    params: parse('path', schemas.params, request.params),
    query: parse('query', schemas.query, request.query),
    body: parse('body', schemas.body, request.body ?? {}),
  };
}

/** A route for an account's key: `any` admits scoped keys too, and `full` does not. */
export function route<P = undefined, Q = undefined, B = undefined, R = void>(
  definition: Description &
    Schemas<P, Q, B, R> & {
      access: 'any' | 'full';
      handle: Handler<Input<P, Q, B> & { caller: Caller }, R>;
    },
): Route {
  return {
    ...definition,
    run: (exchange: Exchange, caller: Caller) =>
      definition.handle({ ...inputOf(definition, exchange), caller }),
  };
}

/** A route that speaks for no account: open to all, or under the admin key. */
export function openRoute<P = undefined, Q = undefined, B = undefined, R = void>(
  definition: Description &
    Schemas<P, Q, B, R> & { access: 'none' | 'admin'; handle: Handler<Input<P, Q, B>, R> },
): Route {
  return {
    ...definition,
    run: (exchange: Exchange) => definition.handle(inputOf(definition, exchange)),
  };
}
