import { normalizeAddress } from '@mailstead/mime/parse';
import { z } from 'zod';
import type { Core } from '../../core.ts';
import { invalid, RefusedError } from '../../errors.ts';
import { type Findings, recordReport } from '../outcomes.ts';
import type { Provider, ProviderPost, ProviderReport } from './provider.ts';
import { resend } from './resend.ts';

const PROVIDERS = { resend } satisfies Record<string, Provider>;

export const providerName = z.object(PROVIDERS).keyof();

/** Applies a provider's delivery webhook. False when it is about nothing that we track. */
export async function receiveProviderPost(
  core: Core,
  name: keyof typeof PROVIDERS,
  post: ProviderPost,
): Promise<boolean> {
  const report = readPost(core, PROVIDERS[name], post);
  if (!report) return false;
  const addresses = report.recipients.flatMap(
    (given) => normalizeAddress(/<([^<>]*)>$/.exec(given)?.[1] ?? given) ?? [],
  );

  // Asked first: if the attempt is recorded between the two queries, the second finds it.
  const mayBeEarly = await isBeingSentTo(core, addresses);
  const message = await findRelayed(core, report);
  if (!message && mayBeEarly) {
    throw new RefusedError({ kind: 'conflict' }, 'That send is not recorded yet; post it again');
  }
  if (!message) return false;

  const outcomes = addresses.map((address) => ({ address, ...report.outcome }));
  await recordReport(core, { ...message, outcomes, externalId: report.externalId });
  return true;
}

function readPost(
  { settings }: Core,
  provider: Provider,
  post: ProviderPost,
): ProviderReport | null {
  const secret = settings.delivery.relayWebhookSecret;
  if (!secret || !provider.isAuthentic(post, secret)) {
    throw new RefusedError(
      { kind: 'unauthenticated' },
      'The signature is missing, stale, or not made with MAILSTEAD_RELAY_WEBHOOK_SECRET',
    );
  }
  try {
    return provider.read(JSON.parse(post.body.toString()));
  } catch {
    throw invalid("The body is not one of this provider's events");
  }
}

async function isBeingSentTo({ db }: Core, addresses: string[]): Promise<boolean> {
  const attempt = await db.outbox.findFirst({
    where: {
      attempts: { gt: 0 },
      message: { recipients: { some: { status: 'QUEUED', address: { in: addresses } } } },
    },
  });
  return attempt !== null;
}

/** By the relay's own id, or by our Message-ID, whose left side is the message's id. */
async function findRelayed(
  { db }: Core,
  { externalId, messageId }: ProviderReport,
): Promise<Pick<Findings, 'messageId' | 'mailbox'> | null> {
  const ownId = z.uuid().safeParse(/^<?([^@]*)@/.exec(messageId ?? '')?.[1]).data ?? null;
  const [found] = await db.$queryRaw<Pick<Findings, 'messageId' | 'mailbox'>[]>`
    SELECT m.id AS "messageId", json_build_object('id', b.id, 'accountId', b."accountId") AS mailbox
    FROM messages m JOIN mailboxes b ON b.id = m."mailboxId"
    WHERE m.direction = 'OUTBOUND' AND (m."externalMessageId" = ${externalId} OR m.id = ${ownId}::uuid)`;
  return found ?? null;
}
