import { readFile, stat } from 'node:fs/promises';
import { createSecureContext, type SecureContext } from 'node:tls';
import type { Core } from '@mailstead/core';
import { errorMessage, type Logger, type Settings, StartupError } from '@mailstead/runtime';
import { selfSigned } from './self-signed.ts';

/** Gives the certificate for the next STARTTLS. */
export type Certificate = () => Promise<SecureContext>;

type Files = NonNullable<Settings['receiving']['certificate']>;

export async function openCertificate({ settings, log }: Core): Promise<Certificate> {
  const files = settings.receiving.certificate;
  if (files) return followFiles(files, log);
  // RFC 7435: senders encrypt without checking the certificate, unless the domain's policy says to.
  // An RSA key takes a moment to make, which start-up need not wait for.
  let generated: Promise<SecureContext> | undefined;
  return () => (generated ??= selfSigned(settings.hostname).then(createSecureContext));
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
