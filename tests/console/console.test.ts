import { execSync } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import type { Browser, BrowserContextOptions } from 'playwright-core';
import { createAccount, addMailbox, scopedKey, type TestAccount } from '../support/accounts.ts';
import { openStream, startReceiver } from '../support/listeners.ts';
import { deliver } from '../support/mail.ts';
import { AGENT, type Mailstead, startMailstead } from '../support/mailstead.ts';
import { describeWith, program } from '../support/programs.ts';
import { until } from '../support/until.ts';
import { CHROMIUM, launchBrowser, screenOf } from './browser.ts';
import { hostileHtml, MARKUP, PIXEL, startTracker } from './hostile-mail.ts';

describeWith([CHROMIUM, program('curl', 'apt install curl')], 'the console', () => {
  let app: Mailstead;
  let browser: Browser;
  /** Script errors, alerts, and requests that the console's own page makes to another origin. */
  const faults: string[] = [];

  beforeAll(async () => {
    [app, browser] = await Promise.all([
      startMailstead({ MAILSTEAD_MAX_STREAMS: 1 }),
      launchBrowser(),
    ]);
  }, 120_000);
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), app?.stop()]));

  async function visit(
    path: string,
    { key, ...options }: BrowserContextOptions & { key?: string } = {},
  ) {
    const context = await browser.newContext({ baseURL: app.url, ...options });
    if (key) await context.request.post('/v1/session', { data: { apiKey: key } });
    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('dialog', (alert) => faults.push(`alert: ${alert.message()}`));
    page.on('request', (request) => {
      if (!request.url().startsWith(app.url) && request.frame() === page.mainFrame())
        faults.push(request.url());
    });
    await page.goto(path);
    return screenOf(page);
  }
  const newAccount = () => createAccount(app, { plan: 'unlimited' });
  const mailTo = ({ mailbox }: TestAccount, mail: Parameters<typeof deliver>[1]) =>
    deliver(app, { to: mailbox.fullAddress, ...mail });

  test('serves its shell under a strict policy, and only on its own paths', async () => {
    for (const path of ['/', '/mail/a/b', '/settings/keys']) {
      const { status, headers } = await app.api.as().get(path);
      expect([status, headers.get('content-type')]).toEqual([200, 'text/html; charset=utf-8']);
      expect(headers.get('content-security-policy')).toMatch(/^default-src 'none'/);
      expect(headers.get('content-security-policy')).not.toMatch(/unsafe|\*|http/);
    }
    for (const path of [
      '/nothing',
      '/v1/nothing',
      '/assets',
      '/assets/nothing.js',
      '/mailboxes/a/b/c',
    ]) {
      const { status, headers } = await app.api.get(path);
      expect([path, status, headers.get('content-type')]).toEqual([
        path,
        404,
        'application/json; charset=utf-8',
      ]);
    }
    expect((await app.api.as().get('/mail/%E0%A4%A')).status).toBeLessThan(500);
  });

  test('takes a newcomer from the printed link to their first mail', async () => {
    const [printed] = (await until('the link', () =>
      /\/#sign-in=\S+/.exec(app.process().output.stdout),
    ))!;
    const { page, button, link, sees, rows, mail } = await visit(printed, {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await sees(AGENT);
    await sees('Sandbox');
    expect(await page.evaluate('navigation.entries().map(({ url }) => url).join()')).not.toContain(
      'sign-in',
    );

    await sees(/^Live$/);
    await button('Copy command').click();
    await button('Copied').waitFor();
    execSync(await page.evaluate<string>('navigator.clipboard.readText()'), {
      stdio: 'pipe',
      env: { PATH: process.env.PATH },
    });
    await rows('Threads').filter({ hasText: 'Hello' }).waitFor();

    await button('Deliver a sample').click();
    const code = await mail()
      .getByText(/^\d{6}$/)
      .textContent();
    expect(await page.locator('.detected-code').textContent()).toBe(code);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByTitle('Download next-steps.txt').click(),
    ]);
    expect(download.suggestedFilename()).toBe('next-steps.txt');
    expect(await text(await download.createReadStream())).toContain('Next steps');

    await link('Text').click();
    await sees('Or confirm your email address here');
    await link('Headers').click();
    await sees('Example App <accounts@example.com>');
    await link('Raw').click();
    await page.reload();
    await sees('Content-Transfer-Encoding: base64');

    await (await visit(printed)).page.getByRole('alert').waitFor();
  });

  test('signs in by password to the page that was asked for, and forgets it all on signing out', async () => {
    const [first, second] = await Promise.all([
      createAccount(app, { password: 'a long enough password' }),
      newAccount(),
    ]);
    const { page, button, field, sees } = await visit('/settings/usage');
    await button('Use email and password').click();
    await field('Email').fill(first.email);
    await field('Password').fill('a wrong password');
    await button('Sign in').click();
    await page.getByRole('alert').waitFor();
    await field('Password').fill('a long enough password');
    await button('Sign in').click();
    await sees('On the free plan');
    await sees('of 100');

    await button('Sign out').click();
    await field('API key').fill(second.key);
    await button('Sign in').click();
    await sees(second.mailbox.fullAddress);
    expect(await page.content()).not.toContain(first.slug);
  });

  test('reads, searches and answers mail by keyboard, while the thread grows', async () => {
    const account = await newAccount();
    await mailTo(account, {
      subject: 'Quote',
      text: 'For forty seats',
      messageId: '<quote@example.com>',
    });
    await mailTo(account, { subject: 'Lunch', text: 'At noon' });
    await app.sql(`UPDATE messages SET authentication = $1 WHERE subject = 'Lunch'`, [
      { spf: 'pass', dkim: 'none', dmarc: 'fail' },
    ]);
    const { page, button, field, sees, rows, submit } = await visit('/', { key: account.key });
    const unread = rows('Threads').getByRole('img', { name: 'Unread' });
    await until('two unread threads', async () => (await unread.count()) === 2);

    await page.keyboard.press('j');
    await sees('At noon');
    await sees('DMARC fail');
    await until('one to be read', async () => (await unread.count()) === 1);
    await button('Mark as unread').click();
    await until('it to be unread again', async () => (await unread.count()) === 2);

    await page.keyboard.press('/');
    await page.keyboard.type('forty\n');
    await rows('Search results').press('Enter');
    await sees('For forty seats');
    await page.goto(page.url().split('?')[0]!);
    await sees('For forty seats');

    await page.keyboard.press('r');
    await page.getByRole('dialog').getByRole('textbox', { name: 'Message' }).fill('Here it is');
    await mailTo(account, {
      subject: 'Re: Quote',
      text: 'Make it fifty',
      inReplyTo: '<quote@example.com>',
    });
    await sees('Make it fifty');
    await field('Cc').fill('nobody@mailstead.test');
    await submit('Send');
    await page
      .getByRole('listitem')
      .filter({ hasText: /Bounced.*nobody@mailstead.test.*550/ })
      .waitFor();
    await sees(/^Here it is/);
  });

  test('composes with an attachment, keeps a refused draft, and forwards', async () => {
    const account = await newAccount();
    const other = await addMailbox(account.api);
    const { page, button, field, sees, submit } = await visit(`/mail/${account.mailbox.id}`, {
      key: account.key,
    });
    await button('Compose').click();
    await field('To').fill('not an address');
    await field('Subject').fill('Figures');
    await page.getByRole('textbox', { name: 'Message' }).fill('Attached');
    await field('Attachments').setInputFiles({
      name: 'q4.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from('1,2'),
    });
    await submit('Send');
    await page.getByRole('alert').waitFor();
    await field('To').fill('"Sales, West" <west@example.com>, east@example.com');
    await submit('Send');
    await sees('west@example.com, east@example.com');

    await button('Forward').click();
    await field('To').fill(other.fullAddress);
    await submit('Send');
    const forwarded = await until(
      'the forward',
      async () => (await account.api.get(`/v1/mailboxes/${other.id}/messages`)).body.messages[0],
    );
    expect(forwarded).toMatchObject({
      subject: 'Fwd: Figures',
      attachments: [{ filename: 'q4.csv' }],
    });
  });

  test('lets hostile mail run nothing and fetch nothing, until images are asked for', async () => {
    const [account, tracker] = await Promise.all([newAccount(), startTracker()]);
    try {
      await mailTo(account, {
        from: { name: MARKUP, address: 'stranger@example.com' },
        subject: MARKUP,
        html: hostileHtml(tracker.url),
        attachments: [
          { filename: 'dot.png', cid: 'dot@example.com', content: PIXEL },
          { filename: '<img src=x onerror=alert(1)>.html', content: '<script>alert(1)</script>' },
        ],
      });
      const { page, button, rows, mail } = await visit('/', { key: account.key });
      await rows('Threads').click();
      const heading = mail().getByText('Harmless heading');
      const inMail = (expression: string) =>
        heading.evaluate((_element, source) => eval(source), expression);
      await until(
        'the mail to load',
        async () => (await inMail('document.readyState')) === 'complete',
      );

      expect(await page.getByText(MARKUP, { exact: true }).count()).toBe(3);
      expect(await page.locator('main img, main b').count()).toBe(0);
      expect(await page.frameLocator('iframe').locator('iframe').getAttribute('sandbox')).toBe(
        'allow-popups allow-popups-to-escape-sandbox',
      );
      expect(await inMail('origin')).toBe('null');
      expect(await inMail('getComputedStyle(document.querySelector("h1")).color')).toBe(
        'rgb(1, 2, 3)',
      );
      expect(await inMail('document.querySelector("[alt=inline]").naturalWidth')).toBe(1);
      expect(
        await inMail('getComputedStyle(document.querySelector("h2")).backgroundImage'),
      ).toContain('data:image/png');
      expect(
        await mail()
          .locator('script, link, base, form, iframe, object, embed, [http-equiv]')
          .count(),
      ).toBe(0);
      expect(await mail().getByRole('link').allTextContents()).toEqual(['Real link']);
      await mail().getByText('Submit').click();
      expect(tracker.seen.connections).toBe(0);

      await button('Load images').click();
      const images = ['sheet', 'src', 'srcset', 'style', 'table'].map((name) => `/image/${name}`);
      await until('the images', () => images.every((path) => tracker.seen.requests.has(path)));
      const [tab] = await Promise.all([
        page.context().waitForEvent('page'),
        mail().getByText('Real link').click(),
      ]);
      await tab.waitForURL(`${tracker.url}/link`);
      expect(await tab.evaluate('opener')).toBeNull();

      tracker.seen.requests.delete('/favicon.ico');
      expect([...tracker.seen.requests.keys()].sort()).toEqual([...images, '/link']);
      expect([...tracker.seen.requests.values()].flatMap(({ referer }) => referer ?? [])).toEqual(
        [],
      );
      expect(page.url()).toContain(`${app.url}/mail/`);
    } finally {
      tracker.stop();
    }
  });

  test('shows why a webhook did not fire, and redelivers', async () => {
    let status = 503;
    const [account, receiver] = await Promise.all([
      newAccount(),
      startReceiver((_post, response) => response.writeHead(status).end()),
    ]);
    try {
      await mailTo(account, { subject: 'Too early' });
      const { page, button, link, field, sees, rows, submit } = await visit('/webhooks', {
        key: account.key,
      });
      await button('Add endpoint').click();
      await field('URL').fill(receiver.url);
      await submit('Add');
      await button('Copy signing secret').waitFor();
      await submit('Done');

      await link('Events').click();
      await rows('Events').click();
      await sees('Added after this event');
      await mailTo(account, { subject: 'In time' });
      await rows('Events').filter({ hasText: 'In time' }).click();
      await page.reload();
      await sees('"subject": "In time"');

      await link(receiver.url).click();
      await rows('Deliveries').filter({ hasText: 'Retrying' }).click();
      await page.getByRole('row', { name: /503 .* \d+\sms The endpoint answered 503/ }).waitFor();
      status = 200;
      await button('Redeliver').click();
      await page.getByRole('row', { name: /^1 200 / }).waitFor();
      await button('Send a test').click();
      await page.getByRole('heading', { name: 'webhook.test' }).waitFor();
      expect(receiver.all.map(({ body }) => body.event)).toEqual([
        'message.received',
        'message.received',
        'webhook.test',
      ]);
    } finally {
      await receiver.stop();
    }
  });

  test('manages keys, domains, suppressions and contact rules', async () => {
    const account = await newAccount();
    const { page, button, link, field, sees, rows, submit } = await visit('/settings/keys', {
      key: account.key,
    });
    await button('Create key').click();
    await field('Name').fill('Robot');
    await submit('Create');
    const robot = account.api.as((await page.getByRole('dialog').locator('pre').textContent())!);
    await submit('Done');
    expect((await robot.get('/v1/mailboxes')).status).toBe(200);
    await button('Revoke Robot').click();
    await submit('Revoke');
    await sees('Revoked');
    expect((await robot.get('/v1/mailboxes')).status).toBe(401);

    await link('Domains').click();
    await button('Add domain').click();
    await field('Domain').fill('agents.example.com');
    await submit('Add');
    await page.getByRole('row', { name: /v=DKIM1.* Copy DKIM value Pending/ }).waitFor();
    await button('Check now').click();
    await sees(/lookup of agents.example.com failed/);

    await link('Suppressions').click();
    await button('Add address').click();
    await field('Address').fill('gone@example.com');
    await submit('Suppress');
    await button('Allow gone@example.com again').click();
    await sees('No suppressed addresses');

    await link('Contact rules').click();
    await button('Add rule').click();
    await field('Address or domain').fill('example.com');
    await submit('Add');
    await page.getByRole('row', { name: /example.com Block/ }).waitFor();
    await mailTo(account, { text: 'Buy now' });
    await link('Mail').click();
    await link('Blocked').click();
    await page.waitForURL(/view=blocked/);
    await rows('Threads').click();
    await sees('Buy now');
  });

  test('gives a scoped key its mailbox on a phone, and signs it out when it is revoked', async () => {
    const account = await newAccount();
    const hidden = await addMailbox(account.api);
    const { key } = await scopedKey(account.api, [account.mailbox.id]);
    const { page, button, link, field, sees, mail } = await visit('/', {
      key,
      viewport: { width: 375, height: 700 },
      colorScheme: 'dark',
    });
    const refused: string[] = [];
    page.on('response', (response) => response.status() === 403 && refused.push(response.url()));
    await button('Deliver a sample').click();
    await mail().getByRole('heading').waitFor();
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(375);

    await button('Menu').click();
    const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
    expect(await background()).not.toBe('rgb(255, 255, 255)');
    await button('Switch theme').click();
    await link('Settings').click();
    await sees('need a full-access key');
    await page.reload();
    await sees(account.mailbox.fullAddress);
    expect(await background()).toBe('rgb(255, 255, 255)');
    expect(await page.content()).not.toContain(hidden.fullAddress);
    expect(refused).toEqual([]);

    const { keys } = (await account.api.get('/v1/api-keys')).body;
    await account.api.delete(
      `/v1/api-keys/${keys.find(({ mailboxIds }: any) => mailboxIds.length > 0).id}`,
    );
    await field('API key').waitFor();
  });

  test('gives its stream back while hidden, and polls while it has none', async () => {
    const account = await newAccount();
    const { page, sees } = await visit('/', { key: account.key });
    const setHidden = (hidden: boolean) =>
      page.evaluate(`Object.defineProperty(document, 'hidden', { value: ${hidden}, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'))`);
    await sees(/^Live$/);
    await setHidden(true);
    const stream = await until("the account's one slot", () => openStream(app.url, account.key));
    try {
      await Promise.all([
        page.waitForResponse((response) => response.status() === 429),
        setHidden(false),
      ]);
      await mailTo(account, { subject: 'Found by polling' });
      await sees('Found by polling');
      await sees(/^Polling$/);
    } finally {
      stream.close();
    }
  });

  test('says what failed to load, and recovers', async () => {
    const account = await newAccount();
    const { page, button, link, sees } = await visit(`/mail/${account.mailbox.id}/${account.id}`, {
      key: account.key,
    });
    await sees('No such thread');
    await page.route('**/v1/webhooks', (route) => route.abort());
    await link('Webhooks').click();
    await sees('No answer from Mailstead');
    await page.unrouteAll();
    await button('Try again').click();
    await sees('No endpoints');
  });

  test('refuses a sample for a paused mailbox', async () => {
    const { api, mailbox } = await newAccount();
    await api.patch(`/v1/mailboxes/${mailbox.id}`, { status: 'PAUSED' });
    expect((await api.post(`/v1/mailboxes/${mailbox.id}/sample`)).status).toBe(409);
  });
});
