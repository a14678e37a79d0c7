import type { Caller, Core } from '@mailstead/core';
import { inboundUsage, planOf } from '@mailstead/core/plans';
import type { Response } from 'express';

export function setQuotaHeaders(core: Core, { account }: Caller, response: Response): void {
  const limit = planOf(core, account).monthlyInbound ?? 'unlimited';
  response.setHeader('X-Robotomail-Inbound-Quota', `${account.inboundCount}/${limit}`);
  const status = inboundUsage(core, account)?.status;
  if (status) response.setHeader('X-Robotomail-Inbound-Warning', status.replace('limit_', ''));
}
