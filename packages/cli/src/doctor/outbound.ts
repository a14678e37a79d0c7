import type { Settings } from '@mailstead/runtime';
import { checkRelay } from '@mailstead/sender';
import { type Finding, placeOf } from './finding.ts';

export async function checkOutbound(settings: Settings): Promise<Finding> {
  const subject = 'Outbound';
  const { outbound } = settings.delivery;
  switch (outbound.kind) {
    case 'sandbox':
      return {
        verdict: 'note',
        subject,
        lines: [
          'The sandbox is on: mail to outside addresses goes nowhere',
          "To send it, set MAILSTEAD_OUTBOUND to a relay's URL, or to direct",
        ],
      };
    case 'direct':
      return {
        verdict: 'note',
        subject,
        lines: [
          'Direct delivery, which cannot be checked without sending',
          `Outgoing port 25 must be open, and the reverse DNS of this address must be ${settings.hostname}`,
        ],
      };
    case 'relay': {
      const problem = await checkRelay(settings);
      if (problem) return { verdict: 'FAIL', subject, lines: [problem] };
      return { verdict: 'ok', subject, lines: [`The relay at ${placeOf(outbound.url)}`] };
    }
  }
}
