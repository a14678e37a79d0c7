import { type Caller, type Core, requireActive, requireFullAccess } from '@mailstead/core';
import { authenticate, authenticateAdmin } from '@mailstead/core/keys';
import { authenticateSession } from '@mailstead/core/sessions';
import { type ErrorRequestHandler, type Request, type RequestHandler, Router } from 'express';
import type { Dialect } from './dialect.ts';
import { failureOf } from './failure.ts';
import { jsonReader } from './input.ts';
import type { Gateway, Route } from './route.ts';
import { sessionTokenOf } from './session-cookie.ts';

const MAX_PLAIN_BODY_BYTES = 2 ** 20;

export function mountDialect(gateway: Gateway, dialect: Dialect): Router {
  const { core } = gateway;
  const router = Router();
  for (const route of dialect.routes)
    router[route.method](route.path, serve(gateway, dialect, route));

  for (const prefix of dialect.prefixes) {
    router.use(prefix, ({ method, baseUrl, path }, response) => {
      const message = `There is no route ${method} ${baseUrl}${path}`;
      dialect.sendFailure(core, { kind: 'no-route', message }, response);
    });
  }
  const onError: ErrorRequestHandler = (error, _request, response, _next) => {
    // Once a download has begun, only a broken connection can tell the client that it failed.
    if (response.headersSent || response.destroyed) response.destroy();
    else dialect.sendFailure(core, failureOf(error, core.log), response);
  };
  return router.use(onError);
}

/** The body is read only after the caller is known, so a stranger cannot make us buffer it. */
function serve(gateway: Gateway, dialect: Dialect, route: Route): RequestHandler {
  const { core } = gateway;
  const readJson = jsonReader(
    route.carriesMail ? core.settings.api.maxRequestBytes : MAX_PLAIN_BODY_BYTES,
  );

  return async (request, response, next) => {
    if (route.passes?.(request)) return next();
    const finish = core.metrics.apiRequests.startTimer({
      method: request.method,
      route: route.path,
    });
    response.once('finish', () => finish({ status: response.statusCode }));
    const exchange = { ...gateway, request, response };
    let run: () => unknown;
    switch (route.access) {
      case 'none':
      case 'admin':
        if (route.access === 'admin') authenticateAdmin(core, dialect.keyOf(request));
        run = () => route.run(exchange);
        break;
      case 'any':
      case 'full': {
        const caller = await identify(core, dialect, request);
        dialect.greet?.(core, caller, response);
        if (!route.whileSuspended) requireActive(caller.account);
        if (route.access === 'full') requireFullAccess(caller);
        run = () => route.run(exchange, caller);
      }
    }

    if (route.body) await readJson(request, response);
    response.status(route.status ?? 200);
    const result = await run();
    if (response.headersSent) return;
    if (route.response) response.json(result);
    else response.end();
  };
}

function identify(core: Core, dialect: Dialect, request: Request): Promise<Caller> {
  const key = dialect.keyOf(request);
  const token = key === undefined ? sessionTokenOf(core, request) : undefined;
  return token ? authenticateSession(core, token) : authenticate(core, key);
}
