import { chromium, type Page } from 'playwright-core';
import { findProgram, program } from '../support/programs.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'] as const;

export const CHROMIUM = program(NAMES[0], 'apt install chromium', ...NAMES.slice(1));

export function launchBrowser() {
  return chromium.launch({
    executablePath: findProgram(...NAMES),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}

/** Finders in a user's words. */
export function screenOf(page: Page) {
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const link = (name: string) => page.getByRole('link', { name, exact: true });
  return {
    page,
    button,
    link,
    field: (label: string) => page.getByLabel(label, { exact: true }),
    sees: (text: string | RegExp) =>
      page.getByText(text).filter({ visible: true }).first().waitFor(),
    rows: (list: string) => page.getByRole('list', { name: list }).getByRole('link'),
    /** The sandboxed frame, inside the page that gives it its content policy. */
    mail: () => page.frameLocator('iframe').frameLocator('iframe'),
    submit: (name: string) =>
      page.getByRole('dialog').getByRole('button', { name, exact: true }).click(),
  };
}
