// Everything that needs a real S3 server is here, since one takes long to start.
import { readdir } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { Client } from 'minio';
import { type BlobStore, openBlobStore } from '../../packages/blobs/src/index.ts';
import { parseS3Url } from '../../packages/blobs/src/s3-url.ts';
import { StartupError, UnavailableError } from '../../packages/runtime/src/index.ts';
import { behavesAsBlobStore } from '../support/blob-store.ts';
import { type Mailstead, startMailstead } from '../support/mailstead.ts';
import { describeWith } from '../support/programs.ts';
import { S3, S3_START_MS, startS3, type TestS3 } from '../support/s3.ts';
import { ATTACHMENT_SETTINGS, keepsAttachments } from './attachments.ts';

describeWith([S3], 'the S3 store', () => {
  let s3: TestS3;
  let store: BlobStore;
  const open = (s3Url: string) => openBlobStore({ s3Url, dataDir: '/nonexistent' });
  const client = () => new Client(parseS3Url(s3.url));
  beforeAll(async () => {
    s3 = await startS3();
    store = await open(s3.url);
  }, S3_START_MS);
  afterAll(() => s3?.stop());

  behavesAsBlobStore(
    () => store,
    () => client().listIncompleteUploads('mailstead', '', true).toArray(),
  );

  test('lets services that start together share a new bucket', async () => {
    const stores = await Promise.all([1, 2, 3, 4, 5].map(() => open(`${s3.url}-new`)));
    await stores[0].put('a/b', Buffer.from('shared'));
    expect(String(await buffer((await stores[4].get('a/b'))!))).toBe('shared');
  });

  test('is unavailable, not empty, once its bucket is gone', async () => {
    const gone = await open(`${s3.url}-gone?region=us-east-1`);
    await client().removeBucket('mailstead-gone');
    await expect(gone.get('a/b')).rejects.toThrow(UnavailableError);
    await expect(gone.check()).rejects.toThrow(UnavailableError);
  });

  test.each(['username', 'password'] as const)(
    'stops start-up on a wrong %s, without quoting the credentials',
    async (part) => {
      const url = new URL(s3.url);
      url[part] = 'mistyped';
      const error = await open(url.href).catch((error) => error);
      expect(error).toBeInstanceOf(StartupError);
      expect(error.message).toMatch(
        /^The S3 bucket mailstead at [\d.:]+ is unavailable \((AccessDenied|InvalidAccessKeyId|SignatureDoesNotMatch)\): check S3_URL$/,
      );
    },
  );

  describe('under a running Mailstead', () => {
    let app: Mailstead;
    beforeAll(async () => {
      app = await startMailstead({ ...ATTACHMENT_SETTINGS, S3_URL: `${s3.url}-mail` });
    }, 120_000);
    afterAll(() => app?.stop());

    keepsAttachments(() => app);

    test('leaves nothing in the data folder', async () => {
      expect(await readdir(app.dataDir)).not.toContain('blobs');
    });
  });
});
