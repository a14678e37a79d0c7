import { randomBytes } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { createAccount } from '../support/accounts.ts';
import { openStream } from '../support/listeners.ts';
import { deliver } from '../support/mail.ts';
import { API_KEY, type Mailstead } from '../support/mailstead.ts';
import { until } from '../support/until.ts';
import { newInbox } from './inbox.ts';

const CAP = 6 * 2 ** 20;
/** Above S3's smallest part, so that the largest attachment is a multipart upload. */
export const ATTACHMENT_SETTINGS = { MAILSTEAD_MAX_ATTACHMENT_SIZE: CAP };

const file = (size: number, filename = 'data.bin') => ({ filename, content: randomBytes(size) });
const files = (count: number) => Array.from({ length: count }, () => file(10));

/** What holds of attachments whichever store keeps them. */
export function keepsAttachments(app: () => Mailstead) {
  const urlOf = async (id: string, api = app().api): Promise<string> =>
    (await api.get(`/v1/attachments/${id}`)).body.url;
  const download = (url: string) => app().api.as().get(url);

  test('gives back the exact bytes of attachments and of the whole message', async () => {
    const inbox = await newInbox(app());
    const attachments = [file(CAP, '../../Übersicht 請求.pdf'), file(1), file(300)];
    await deliver(app(), { to: inbox.address, attachments });
    const message = await inbox.newest();

    const names = message.attachments.map(({ filename }: any) => filename);
    expect(names[0]).toMatch(/^[^/]*Übersicht 請求\.pdf$/);
    expect(new Set(names).size).toBe(3);
    for (const [index, { content }] of attachments.entries()) {
      const { body, headers } = await download(await urlOf(message.attachments[index].id));
      expect(content.equals(body)).toBe(true);
      expect(headers.get('content-disposition')).toMatch(/^attachment;/);
      expect(headers.get('x-content-type-options')).toBe('nosniff');
    }
    const raw = String(await inbox.raw(message.id)).replaceAll('\r\n', '');
    expect(raw.includes(attachments[0].content.toString('base64'))).toBe(true);
  });

  test.each([
    [null, 20, () => files(20)],
    ['size', 1, () => [file(CAP + 1), file(10)]],
    ['count', 20, () => files(21)],
    ['both', 20, () => [file(CAP + 1), ...files(21)]],
  ])('reports the drop reason %s, and keeps %d attachments', async (reason, kept, attachments) => {
    const inbox = await newInbox(app());
    const stream = await openStream(app().streamUrl, API_KEY);
    await deliver(app(), { to: inbox.address, attachments: attachments() });
    const message = await inbox.newest();
    const { data } = await stream
      .find((event) => event.data.message_id === message.id)
      .finally(stream.close);

    expect(message).toMatchObject({
      attachmentsDropped: reason !== null,
      attachmentsDroppedReason: reason,
    });
    expect([message.attachments.length, data.attachments.length]).toEqual([kept, kept]);
    expect([data.attachments_dropped, data.attachments_dropped_reason]).toEqual(
      reason ? [true, reason] : [undefined, undefined],
    );
  });

  test('charges attachments to storage, and answers 452 once it is full', async () => {
    const { id, api, mailbox } = await createAccount(app());
    const usage = async () => (await api.get('/v1/account')).body.account;
    const mail = { to: mailbox.fullAddress, attachments: [file(100_000)] };
    await deliver(app(), mail);
    const { storageUsedBytes, storageLimitBytes } = await usage();
    expect(storageUsedBytes).toBeGreaterThan(200_000);

    const fill = (bytes: number) =>
      app().sql('UPDATE accounts SET "storageUsedBytes" = $2 WHERE id = $1', [id, bytes]);
    await fill(storageLimitBytes - 50_000);
    await expect(deliver(app(), mail)).rejects.toMatchObject({
      responseCode: 452,
      command: 'DATA',
    });
    expect((await usage()).storageUsedBytes).toBe(storageLimitBytes - 50_000);
    await fill(storageLimitBytes);
    await expect(deliver(app(), mail)).rejects.toMatchObject({
      responseCode: 452,
      command: 'RCPT TO',
    });
  });

  test('refuses a download URL that was changed, or has expired', async () => {
    const inbox = await newInbox(app());
    await deliver(app(), { to: inbox.address, attachments: files(2) });
    const { attachments } = await inbox.newest();
    const [first, second] = [await urlOf(attachments[0].id), await urlOf(attachments[1].id)];
    const signature = /[^.]+$/;
    const spliced = second.replace(signature, signature.exec(first)![0]);
    expect((await download(spliced)).status).toBe(403);

    await app().restart({ MAILSTEAD_DOWNLOAD_URL_LIFETIME: '1s' });
    const brief = await urlOf(attachments[0].id);
    await until('the URL to expire', async () => (await download(brief)).status === 403);
    expect((await download(first)).status).toBe(200);
  });
}
