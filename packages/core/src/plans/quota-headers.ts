import type { Account } from '@mailstead/db';
import type { Core } from '../core.ts';
import { planOf } from './plans.ts';
import { inboundUsage } from './usage.ts';

/** The month's inbound usage, as every authenticated v1 JSON response states it. */
export function quotaHeaders(core: Core, account: Account): Map<string, string> {
  const limit = planOf(core, account).monthlyInbound ?? 'unlimited';
  const headers = new Map([['X-Robotomail-Inbound-Quota', `${account.inboundCount}/${limit}`]]);
  const status = inboundUsage(core, account)?.status;
  if (status) headers.set('X-Robotomail-Inbound-Warning', status.replace('limit_', ''));
  return headers;
}
