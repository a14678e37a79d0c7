import { createBrowserRouter, type DataRouter, Navigate } from 'react-router';
import { EventsPage } from './events/events-page.tsx';
import { FirstMailbox, MailPage } from './mail/mail-page.tsx';
import { MessageRedirect } from './mail/message-redirect.tsx';
import { SessionGate } from './session/session-gate.tsx';
import { ContactRules } from './settings/contact-rules.tsx';
import { DomainRecords } from './settings/domain-records.tsx';
import { Domains } from './settings/domains.tsx';
import { Keys } from './settings/keys.tsx';
import { MailboxSettings } from './settings/mailboxes.tsx';
import { FirstSetting, SettingsPage } from './settings/settings-page.tsx';
import { Suppressions } from './settings/suppressions.tsx';
import { Usage } from './settings/usage.tsx';
import { Crash, NoSuchPage } from './shell/dead-ends.tsx';
import { WebhookPage } from './webhooks/webhook-page.tsx';
import { WebhooksPage } from './webhooks/webhooks-page.tsx';

/** A new first segment must also be listed in services/api/src/console.ts, to survive a reload. */
export function createRouter(linkError: Error | null): DataRouter {
  return createBrowserRouter([
    {
      element: <SessionGate linkError={linkError} />,
      errorElement: <Crash />,
      children: [
        { index: true, element: <Navigate to="/mail" replace /> },
        { path: 'mail', element: <FirstMailbox /> },
        { path: 'mail/:mailboxId/messages/:messageId', element: <MessageRedirect /> },
        { path: 'mail/:mailboxId/:threadId?', element: <MailPage /> },
        { path: 'events/:eventId?', element: <EventsPage /> },
        { path: 'webhooks', element: <WebhooksPage /> },
        { path: 'webhooks/:webhookId', element: <WebhookPage /> },
        {
          path: 'settings',
          element: <SettingsPage />,
          children: [
            { index: true, element: <FirstSetting /> },
            { path: 'usage', element: <Usage /> },
            { path: 'mailboxes', element: <MailboxSettings /> },
            { path: 'keys', element: <Keys /> },
            { path: 'domains', element: <Domains /> },
            { path: 'domains/:domainId', element: <DomainRecords /> },
            { path: 'suppressions', element: <Suppressions /> },
            { path: 'contact-rules', element: <ContactRules /> },
          ],
        },
        { path: '*', element: <NoSuchPage /> },
      ],
    },
  ]);
}
