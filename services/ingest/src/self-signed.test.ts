import { createPrivateKey, X509Certificate } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { selfSigned } from './self-signed.ts';

test.each(['mx.example.com', `${'label.'.repeat(25)}test`])(
  'makes a certificate that OpenSSL verifies for %s',
  async (hostname) => {
    const { cert, key } = await selfSigned(hostname);
    const certificate = new X509Certificate(cert);
    expect(certificate.checkHost(hostname, { subject: 'never' })).toBe(hostname);
    expect(certificate.verify(certificate.publicKey)).toBe(true);
    expect(certificate.checkPrivateKey(createPrivateKey(key))).toBe(true);
  },
);
