import type { Account } from '@mailstead/db';
import type { InboundUsage, Upgrade } from '@mailstead/events';
import type { Core } from '../core.ts';
import { RefusedError } from '../errors.ts';
import { planOf } from './plans.ts';

/** Rounded down, so that 100 means the cap is reached. It is 0 without a cap. */
export function inboundPercentage(core: Core, account: Account): number {
  const limit = planOf(core, account).monthlyInbound;
  return limit === null ? 0 : Math.floor((100 * account.inboundCount) / limit);
}

/** The month's inbound usage, once it is worth a warning: from half of the cap. */
export function inboundUsage(core: Core, account: Account): InboundUsage | undefined {
  const limit = planOf(core, account).monthlyInbound;
  if (limit === null) return undefined;
  const current = account.inboundCount;
  const percentage = inboundPercentage(core, account);
  if (percentage < 50) return undefined;
  const status = percentage >= 100 ? 'limit_reached' : percentage >= 80 ? 'near' : 'approaching';
  return { current, limit, percentage, reset_date: account.inboundResetAt.toISOString(), status };
}

export function upgradeAdvice({ settings }: Core): Upgrade {
  const browserUrl = `${settings.publicUrl}/upgrade`;
  return {
    browserUrl,
    apiEndpoint: { method: 'POST', path: '/v1/billing/upgrade' },
    hint: `To upgrade, open ${browserUrl} or call POST /v1/billing/upgrade`,
  };
}

export function hasRoom(
  core: Core,
  account: Pick<Account, 'plan' | 'storageUsedBytes'>,
  bytes: number,
): boolean {
  const limit = planOf(core, account).storageBytes;
  return limit === null || Number(account.storageUsedBytes) + bytes <= limit;
}

export function requireRoom(core: Core, account: Account, bytes: number): void {
  if (hasRoom(core, account, bytes)) return;
  const limitBytes = planOf(core, account).storageBytes ?? 0;
  throw new RefusedError(
    { kind: 'storage-full', limitBytes },
    `This would pass the plan's ${limitBytes} bytes of storage: delete mail or attachments, or upgrade`,
  );
}
