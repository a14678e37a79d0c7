import { afterAll, beforeAll, expect, test } from '@jest/globals';
import {
  AuthenticationError,
  ConnectionError,
  EventGapError,
  InvalidRequestError,
  Mailstead as Client,
  NotFoundError,
  verifyWebhook,
  WebhookSignatureError,
} from '@mailstead/client';
import { startReceiver } from './support/listeners.ts';
import { deliver } from './support/mail.ts';
import { API_KEY, type Mailstead, startMailstead } from './support/mailstead.ts';
import { freePort } from './support/ports.ts';
import { type Proxy, startProxy } from './support/proxy.ts';
import { until } from './support/until.ts';

let app: Mailstead;
let proxy: Proxy;
let client: Client;

beforeAll(async () => {
  app = await startMailstead();
  proxy = await startProxy(Number(new URL(app.url).port));
  client = new Client({ url: proxy.url, apiKey: API_KEY });
});
afterAll(() => Promise.all([proxy.stop(), app.stop()]));

test('events() resumes across cuts, the first one before any event, and yields each event once', async () => {
  const { id, fullAddress: to } = await client.mailboxes.create({ address: 'events' });
  const subjects: string[] = [];
  const stop = new AbortController();
  let opened = 0;
  const following = (async () => {
    for await (const event of client.events({
      mailboxId: id,
      signal: stop.signal,
      onOpen: () => opened++,
    })) {
      if ('subject' in event.data) subjects.push(event.data.subject);
    }
  })();

  for (const round of [1, 2]) {
    await until('the stream', () => opened === round);
    proxy.cut();
    await deliver(app, { to, subject: `missed ${round}` });
    proxy.mend();
  }
  await deliver(app, { to, subject: 'live' });
  await until('the live event', () => subjects.includes('live'));
  stop.abort();
  await following;
  expect(subjects).toEqual(['missed 1', 'missed 2', 'live']);
});

test('events() does not pass over a gap in silence', async () => {
  await expect(client.events({ lastEventId: 'evt_from_elsewhere' }).next()).rejects.toThrow(
    EventGapError,
  );
});

test('a send whose answer is lost is retried, and goes out once', async () => {
  const { id } = await client.mailboxes.create({ address: 'sends' });
  proxy.loseAnswers(2);
  const sent = await client.messages.send(id, {
    to: ['ada@example.com'],
    subject: 'Once',
    bodyText: 'Hi',
  });
  expect((await client.messages.list(id)).messages.map((message) => message.id)).toEqual([sent.id]);
});

test('iterators walk every page', async () => {
  const { id, fullAddress: to } = await client.mailboxes.create({ address: 'pages' });
  for (const subject of ['1', '2', '3', '4', '5']) await deliver(app, { to, subject });
  for (const items of [
    client.messages.all(id, { limit: 2 }),
    client.threads.all(id, { limit: 2 }),
  ]) {
    const subjects = [];
    for await (const { subject } of items) subjects.push(subject);
    expect(subjects).toEqual(['5', '4', '3', '2', '1']);
  }
});

test('an upload goes to another mailbox, whose owner waits for it and reads it', async () => {
  const { id, fullAddress } = await client.mailboxes.create({ address: 'files' });
  const since = new Date(Date.now() - 1);
  const upload = await client.attachments.upload(new Blob(['größe,1']), 'größen.csv');
  await client.messages.send(app.mailboxId, {
    to: [fullAddress],
    subject: 'Sizes',
    bodyText: 'Hi',
    attachments: [upload.id],
  });
  const [file] = (await client.messages.wait(id, { subject: 'sizes', since }))!.attachments;
  expect(file.filename).toBe('größen.csv');
  expect(Buffer.from(await client.attachments.download(file.id)).toString()).toBe('größe,1');
  expect((await client.attachments.text(file.id)).text).toBe('größe,1');
});

test('errors have a type, and the words of the server', async () => {
  await expect(client.mailboxes.get(crypto.randomUUID())).rejects.toThrow(NotFoundError);
  await expect(client.mailboxes.create({ address: 'no spaces' })).rejects.toThrow(
    InvalidRequestError,
  );
  await expect(client.mailboxes.create({ address: 'no spaces' })).rejects.toThrow(/^address: /);
  await expect(new Client({ url: app.url, apiKey: 'wrong' }).events().next()).rejects.toThrow(
    AuthenticationError,
  );
  const nowhere = new Client({ url: `http://127.0.0.1:${await freePort()}`, retries: 0 });
  await expect(nowhere.mailboxes.list()).rejects.toThrow(ConnectionError);
});

test('verifyWebhook gives the event of a real delivery, and refuses a changed one', async () => {
  const receiver = await startReceiver();
  const { secret } = await client.webhooks.create({
    url: receiver.url,
    events: ['message.received'],
  });
  await deliver(app, { subject: 'Signed' });
  const { raw, headers } = await receiver.find(() => true).finally(receiver.stop);
  expect(verifyWebhook(Buffer.from(raw), headers, secret)).toMatchObject({
    data: { subject: 'Signed' },
  });
  expect(() => verifyWebhook(raw.replace('Signed', 'Forged'), headers, secret)).toThrow(
    WebhookSignatureError,
  );
  expect(() => verifyWebhook(raw, {}, secret)).toThrow(WebhookSignatureError);
});
