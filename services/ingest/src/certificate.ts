import { readFile, stat } from 'node:fs/promises';
import { createSecureContext, type SecureContext } from 'node:tls';
import type { Core } from '@mailstead/core';
import { errorMessage, type Logger, type Settings, StartupError } from '@mailstead/runtime';

/** Gives the certificate for the next STARTTLS. */
export type Certificate = () => Promise<SecureContext>;

type Files = NonNullable<Settings['receiving']['certificate']>;

const GENERATED_LIFETIME_MS = 10 * 365 * 24 * 60 * 60 * 1000;

export async function openCertificate({ settings, log }: Core): Promise<Certificate> {
  const files = settings.receiving.certificate;
  if (files) return followFiles(files, log);
  // An RSA key takes a moment to make, which start-up need not wait for.
  let generated: Promise<SecureContext> | undefined;
  return () => (generated ??= selfSigned(settings.hostname));
}

/** Picks up a renewed certificate without a restart. */
async function followFiles(files: Files, log: Logger): Promise<Certificate> {
  let current = await load(files).catch((error: unknown) => {
    throw new StartupError(
      `MAILSTEAD_SMTP_TLS_CERT and MAILSTEAD_SMTP_TLS_KEY must name a PEM certificate and its key (${errorMessage(error)})`,
    );
  });
  return async () => {
    try {
      if ((await changedAt(files)) !== current.changedAt) current = await load(files);
    } catch (err) {
      log.warn({ err }, 'could not read the changed certificate, so the former one stays in use');
    }
    return current.context;
  };
}

async function load(files: Files): Promise<{ changedAt: number; context: SecureContext }> {
  return {
    changedAt: await changedAt(files),
    context: createSecureContext({
      cert: await readFile(files.cert),
      key: await readFile(files.key),
    }),
  };
}

async function changedAt({ cert }: Files): Promise<number> {
  return (await stat(cert)).mtimeMs;
}

/** RFC 7435: senders encrypt without checking the certificate, unless the domain's policy says to. */
async function selfSigned(hostname: string): Promise<SecureContext> {
  const { generate } = await import('selfsigned');
  const { cert, private: key } = await generate([{ name: 'commonName', value: hostname }], {
    keySize: 2048,
    algorithm: 'sha256',
    notAfterDate: new Date(Date.now() + GENERATED_LIFETIME_MS),
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 2, value: hostname }] }],
  });
  return createSecureContext({ cert, key });
}
