import { quotaHeaders } from '@mailstead/core/plans';
import { bearerToken } from '@mailstead/runtime';
import type { Dialect } from '../routing/dialect.ts';
import { accountRoutes } from './account.ts';
import { adminRoutes } from './admin.ts';
import { attachmentTextRoutes } from './attachment-text.ts';
import { attachmentRoutes } from './attachments.ts';
import { billingRoutes } from './billing.ts';
import { contactRuleRoutes } from './contact-rules.ts';
import { domainRoutes } from './domains.ts';
import { errorShape, sendFailure } from './errors.ts';
import { eventRoutes } from './events.ts';
import { fileRoutes } from './files.ts';
import { keyRoutes } from './keys.ts';
import { mailboxRoutes } from './mailboxes.ts';
import { messageRoutes } from './messages.ts';
import { organizeRoutes } from './organize.ts';
import { providerRoutes } from './providers.ts';
import { sampleRoutes } from './sample.ts';
import { sendRoutes } from './send.ts';
import { sessionRoutes } from './session.ts';
import { signupRoutes } from './signup.ts';
import { suppressionRoutes } from './suppressions.ts';
import { threadRoutes } from './threads.ts';
import { waitRoutes } from './wait.ts';
import { webhookRoutes } from './webhooks.ts';

/** The main API, which Robotomail's clients can use as it is. */
export const v1: Dialect = {
  name: 'v1',
  prefixes: ['/'],
  keyOf: bearerToken,
  greet: (core, { account }, response) => response.setHeaders(quotaHeaders(core, account)),
  errorShape,
  sendFailure,
  routes: [
    ...signupRoutes,
    ...sessionRoutes,
    ...accountRoutes,
    ...keyRoutes,
    ...billingRoutes,
    ...mailboxRoutes,
    // Before the single read, whose path would take "wait" for an id.
    ...waitRoutes,
    ...messageRoutes,
    ...sendRoutes,
    ...sampleRoutes,
    ...threadRoutes,
    ...organizeRoutes,
    ...contactRuleRoutes,
    ...attachmentRoutes,
    ...attachmentTextRoutes,
    ...fileRoutes,
    ...domainRoutes,
    ...suppressionRoutes,
    ...webhookRoutes,
    ...eventRoutes,
    ...providerRoutes,
    ...adminRoutes,
  ],
};
