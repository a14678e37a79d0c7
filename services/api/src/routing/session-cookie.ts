import { type Core, RefusedError } from '@mailstead/core';
import type { CookieOptions, Request, Response } from 'express';

const NAME = 'mailstead_session';
const VALUE = new RegExp(`(?:^|; *)${NAME}=([\\w-]+)`);

function attributes({ settings }: Core): CookieOptions {
  return {
    httpOnly: true,
    sameSite: 'strict',
    secure: settings.publicUrl.startsWith('https:'),
    path: '/v1',
  };
}

export function setSessionCookie(core: Core, response: Response, token: string): void {
  response.cookie(NAME, token, {
    ...attributes(core),
    maxAge: core.settings.api.sessionLifetimeMs,
  });
}

export function clearSessionCookie(core: Core, response: Response): void {
  response.clearCookie(NAME, attributes(core));
}

/** The console's token, if the request has one and may use it. */
export function sessionTokenOf(core: Core, request: Request): string | undefined {
  const token = VALUE.exec(request.headers.cookie ?? '')?.[1];
  if (token && !['GET', 'HEAD'].includes(request.method)) requireOwnOrigin(core, request);
  return token;
}

/** SameSite is not enough: another port or subdomain is the same site. Browsers name the origin of every write. */
export function requireOwnOrigin({ settings }: Core, { headers }: Request): void {
  const { origin, host, 'sec-fetch-site': site } = headers;
  const isOwn = site
    ? site === 'same-origin'
    : origin === undefined ||
      [new URL(settings.publicUrl).origin, `http://${host}`, `https://${host}`].includes(origin);
  if (!isOwn)
    throw new RefusedError(
      { kind: 'forbidden' },
      'Another site cannot write with a console session: use an API key',
    );
}
