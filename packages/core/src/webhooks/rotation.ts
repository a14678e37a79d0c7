import { randomBytes } from 'node:crypto';
import { Prisma, type Webhook } from '@mailstead/db';
import { later } from '../calendar.ts';
import type { Core } from '../core.ts';
import { notFound } from '../errors.ts';

export interface Rotation {
  /** Given out here and never again. */
  secret: string;
  /** Until then the old secret signs too. */
  previousSecretUntil: Date;
}

/** In the form that Standard Webhooks libraries take. */
export function newSecret(): string {
  return `whsec_${randomBytes(32).toString('base64')}`;
}

/** The SET clause that gives webhooks the encrypted secret `sealed`. */
export function replaceSecret(sealed: string, previousUntil: Date): Prisma.Sql {
  return Prisma.sql`secret = ${sealed}, "previousSecret" = secret,
    "previousSecretUntil" = ${previousUntil}, "updatedAt" = ${new Date()}`;
}

export async function rotateSecret(
  { db, secrets, settings }: Core,
  { id }: Pick<Webhook, 'id'>,
  overlapMs = settings.webhooks.secretOverlapMs,
): Promise<Rotation> {
  const secret = newSecret();
  const previousSecretUntil = later(new Date(), overlapMs);
  const changed = await db.$executeRaw`
    UPDATE webhooks SET ${replaceSecret(secrets.encrypt(secret), previousSecretUntil)} WHERE id = ${id}::uuid`;
  if (changed === 0) throw notFound('webhook');
  return { secret, previousSecretUntil };
}
