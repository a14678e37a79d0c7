import { bearerToken } from '@mailstead/runtime';
import type { Dialect } from '../routing/dialect.ts';
import type { Route } from '../routing/route.ts';
import { contactRuleRoutes } from './contact-rules.ts';
import { errorShape, sendFailure } from './errors.ts';
import { identityRoutes } from './identities.ts';
import { mailboxRoutes } from './mailboxes.ts';
import { messageRoutes } from './messages.ts';
import { MAIL } from './paths.ts';
import { sendRoutes } from './send.ts';
import { subscriptionRoutes } from './subscriptions.ts';
import { threadRoutes } from './threads.ts';

const routes: Route[] = [
  ...mailboxRoutes,
  ...messageRoutes,
  ...sendRoutes,
  ...threadRoutes,
  ...contactRuleRoutes,
  ...identityRoutes,
  ...subscriptionRoutes,
];

/** The vendor's reference writes these paths without the prefix that its SDKs add. */
const bareRoutes = routes
  .filter(({ path }) => path.startsWith(`${MAIL}/mailboxes`))
  .map((route) => ({ ...route, id: `${route.id}Bare`, path: route.path.slice(MAIL.length) }));

/** The API that names a mailbox by its address, which Inkbox's clients can use as it is. */
export const address: Dialect = {
  name: 'address',
  prefixes: ['/api', '/mailboxes'],
  keyOf: (request) => request.get('X-API-Key') || bearerToken(request),
  errorShape,
  sendFailure,
  routes: [...routes, ...bareRoutes],
};
