import { expect, test } from '@jest/globals';
import { StartupError } from '@mailstead/runtime';
import fc from 'fast-check';
import { parseS3Url } from './s3-url.ts';

test('reads host, bucket and region, and takes the port from the scheme', () => {
  expect(parseS3Url('https://key:secret@s3.example.com/mail/?region=eu-west-1')).toEqual({
    useSSL: true,
    endPoint: 's3.example.com',
    port: 443,
    accessKey: 'key',
    secretKey: 'secret',
    bucket: 'mail',
    region: 'eu-west-1',
  });
  expect(parseS3Url('http://k:s@[::1]:9000/mail')).toMatchObject({ endPoint: '::1', port: 9000 });
});

test('gives back any percent-encoded credentials', () => {
  const credential = fc.string({ unit: 'grapheme', minLength: 1 });
  const property = fc.property(credential, credential, (accessKey, secretKey) => {
    const credentials = [accessKey, secretKey].map(encodeURIComponent).join(':');
    expect(parseS3Url(`http://${credentials}@host/mail`)).toMatchObject({ accessKey, secretKey });
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ['http://key:hunter2/x@host/mail', 'is not a URL'],
  ['s3://key:hunter2@host/mail', 'is neither http nor https'],
  ['http://hunter2@host/mail', 'lacks a key or a secret'],
  ['http://key:hunter2@host', 'valid bucket name'],
  ['http://key:hunter2@host/mail/prefix', 'valid bucket name'],
  ['http://key:hunter2@host/mail?regoin=x', 'option other than region'],
  ['http://key:hunter2%@host/mail', 'stray %'],
])('names the fault of %s without quoting it', (url, fault) => {
  expect(() => parseS3Url(url)).toThrow(StartupError);
  expect(() => parseS3Url(url)).toThrow(fault);
  expect(() => parseS3Url(url)).not.toThrow('hunter2');
});
