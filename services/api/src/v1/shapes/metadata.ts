import type { Caller, Core } from '@mailstead/core';
import { inboundUsage as usageOf, upgradeAdvice } from '@mailstead/core/plans';
import { inboundUsage } from '@mailstead/events';
import { z } from 'zod';

export const metadataShape = z
  .object({
    overLimitCount: z
      .int()
      .describe('Messages that are withheld until an upgrade or the new month'),
    upgrade: z.object({
      browserUrl: z.string(),
      apiEndpoint: z.object({ method: z.literal('POST'), path: z.literal('/v1/billing/upgrade') }),
      hint: z.string(),
    }),
    limitHint: inboundUsage.optional().describe('From half of the monthly inbound limit'),
  })
  .meta({ id: 'Metadata' });

export function presentMetadata(
  core: Core,
  caller: Caller,
  overLimitCount: number,
): z.infer<typeof metadataShape> {
  return { overLimitCount, upgrade: upgradeAdvice(core), limitHint: usageOf(core, caller.account) };
}
