import type { Page } from './page.ts';

export const VERIFIED_PAGE: Page = {
  title: 'Your address is verified',
  html: '<p>The account can now send mail. You may close this page.</p>',
};

export const BAD_LINK_PAGE: Page = {
  title: 'This link does not work',
  html: `<p>It has expired, or was not copied whole. For a new one, send your email address to
    <code>POST /v1/auth/resend-verification</code>.</p>`,
};
