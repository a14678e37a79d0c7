import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { inspect } from 'node:util';
import { expect, test } from '@jest/globals';
import { StartupError, UnavailableError } from '@mailstead/runtime';
import { freePort } from '../../../tests/support/ports.ts';
import { type BlobStore, openBlobStore } from './index.ts';

const open = (port: number) =>
  openBlobStore({
    s3Url: `http://the-key:the-secret@127.0.0.1:${port}/mail?region=here`,
    dataDir: '/nonexistent',
  });

/** A store whose server says that the bucket exists, and then acts as `fault` does. */
async function withFaultyS3(fault: RequestListener, work: (store: BlobStore) => Promise<void>) {
  const port = await freePort();
  let answer: RequestListener = (_request, response) => response.end();
  const server = createServer((request, response) => answer(request, response));
  await once(server.listen(port, '127.0.0.1'), 'listening');
  try {
    const store = await open(port);
    answer = fault;
    await work(store);
  } finally {
    server.close().closeAllConnections();
  }
}

const faults: Record<string, RequestListener> = {
  hangs: () => undefined,
  'drops connections': (request) => request.socket.destroy(),
  'answers 503': (_request, response) => response.writeHead(503).end('busy'),
  'quotes the key in a refusal': (_request, response) =>
    response
      .writeHead(403)
      .end('<Error><Code>InvalidAccessKeyId</Code><Message>the-key is unknown</Message></Error>'),
};

test.concurrent.each(Object.keys(faults))('is unavailable while S3 %s', (name) =>
  withFaultyS3(faults[name], async (store) => {
    const attempts = [
      store.put('a/small', Buffer.from('x')),
      store.put('a/large', Buffer.alloc(6 * 1024 * 1024)),
      store.get('a/b'),
      store.remove('a/b'),
      store.check(),
    ];
    for (const error of await Promise.all(attempts.map((done) => done.catch((error) => error)))) {
      expect(error).toBeInstanceOf(UnavailableError);
      expect(inspect(error, { depth: null })).not.toMatch(/the-key|the-secret/);
    }
  }),
);

test.concurrent.each(['stalls', 'breaks off'])('fails a download that %s', (how) =>
  withFaultyS3(
    (request, response) =>
      response
        .writeHead(200, { 'content-length': 100 })
        .write('half', () => how === 'breaks off' && request.socket.end()),
    async (store) => {
      await expect(buffer((await store.get('a/b'))!)).rejects.toThrow(UnavailableError);
    },
  ),
);

test.concurrent.each([10, 50_000, 8_000_000])(
  'keeps a download of %d bytes for a reader slower than the time limit',
  (size) =>
    withFaultyS3(
      (request, response) => request.method === 'GET' && response.end(Buffer.alloc(size)),
      async (store) => {
        const download = await store.get('a/b');
        await expect(store.check()).rejects.toThrow('no answer');
        expect((await buffer(download!)).length).toBe(size);
      },
    ),
);

test('rides out one dropped connection', () => {
  let requests = 0;
  return withFaultyS3(
    (request, response) => (++requests === 1 ? request.socket.destroy() : response.end('mail')),
    async (store) => expect(String(await buffer((await store.get('a/b'))!))).toBe('mail'),
  );
});

test('stops start-up when nothing listens at S3_URL', async () => {
  const opening = open(await freePort());
  await expect(opening).rejects.toThrow(StartupError);
  await expect(opening).rejects.toThrow(/^The S3 bucket mail .*ECONNREFUSED.*: check S3_URL$/);
});
