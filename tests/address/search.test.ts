import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { createAccount } from '../support/accounts.ts';
import type { Api } from '../support/api.ts';
import { type Mailstead, startMailstead } from '../support/mailstead.ts';
import { until } from '../support/until.ts';
import { mailboxOf, newMailbox, type TestMailbox } from './mailbox.ts';

let app: Mailstead;
let api: Api;

beforeAll(async () => {
  app = await startMailstead({ MAILSTEAD_INDEX_INTERVAL: '1h' });
  api = app.api;
});
afterAll(() => app?.stop());

describe('search', () => {
  let box: TestMailbox;

  beforeAll(async () => {
    box = await newMailbox(app);
    await box.receive({
      subject: 'Café',
      text: 'The Straße is closed, says Ada',
      from: 'zoe@example.com',
    });
    await box.receive({
      subject: '会議',
      text: '明日の東京タワーで会いましょう',
      cc: 'bo@example.net',
    });
    await box.receive({
      subject: 'Files',
      text: undefined,
      html: '<p class="wrapper">See <b>enclosed</b></p>',
      attachments: [{ filename: 'q3_forecast.xlsx', content: 'cells' }],
    });
    await (await newMailbox(app)).receive({ subject: 'Café elsewhere' });
  });

  test.each([
    ['CAFE', ['Café']],
    ['strasse closed', ['Café']],
    ['strasse open', []],
    ['東京', ['会議']],
    ['京東', []],
    ['ada@example.com', ['Files', '会議']],
    ['bo@example.net', ['会議']],
    ['forecast', ['Files']],
    ['enclosed', ['Files']],
    ['wrapper', []],
    ["café' & !(:* \\ | <->", ['Café']],
    ['%', []],
  ])('for %s finds %j', async (query, subjects) => {
    expect(await box.search(query)).toEqual(subjects);
  });

  test('answers v1 with whole messages, a page at a time', async () => {
    const first = (await api.get(`${box.v1}/search?q=example&limit=2`)).body;
    const rest = (await api.get(`${box.v1}/search?q=example&cursor=${first.nextCursor}`)).body;
    expect(first.messages).toMatchObject([{ subject: 'Files' }, { subject: '会議' }]);
    expect(rest).toMatchObject({
      messages: [{ bodyText: expect.stringMatching(/Straße/) }],
      nextCursor: null,
    });
  });

  test('finds an old message behind many newer ones, and forgets a deleted one', async () => {
    const own = await newMailbox(app);
    const { id } = await own.receive({ subject: 'Rare' });
    const { id: unindexed } = await own.receive({ subject: 'Rare too' });
    await Promise.all(Array.from({ length: 8 }, () => own.receive()));
    await api.delete(`${own.path}/messages/${unindexed}`);
    expect(await own.subjects('search?q=rare&limit=1')).toEqual(['Rare']);
    await api.delete(`${own.path}/messages/${id}`);
    expect(await own.search('rare')).toEqual([]);
  });

  test('indexes a message with more words than PostgreSQL takes', async () => {
    const own = await newMailbox(app);
    const text = `${'y'.repeat(5000)} ${Array.from({ length: 120_000 }, (_, n) => `w${n}z`).join(' ')}`;
    await own.receive({ subject: 'Dictionary', text });
    expect(await own.search('dictionary w80000z')).toEqual(['Dictionary']);
  });

  test('leaves out withheld mail until it is released', async () => {
    const account = await createAccount(app);
    const own = mailboxOf(app, account.api, account.mailbox);
    await app.sql('UPDATE accounts SET "inboundCount" = 100 WHERE id = $1', [account.id]);
    await own.receive({ subject: 'Secret' });
    expect(await own.search('secret')).toEqual([]);
    await app.admin.patch(`/v1/admin/accounts/${account.id}`, { plan: 'developer' });
    expect(await own.search('secret')).toEqual(['Secret']);
  });
});

test('indexes mail in the background, without a search', async () => {
  const box = await newMailbox(app);
  await box.receive();
  const backlog = async () =>
    JSON.stringify(await app.sql('SELECT "mailboxId" FROM search_backlog'));
  expect(await backlog()).toContain(box.id);
  await app.restart({ MAILSTEAD_INDEX_INTERVAL: '50ms' });
  await until('the indexer', async () => !(await backlog()).includes(box.id));
  expect(await box.search('hello')).toEqual(['Hello']);
});
