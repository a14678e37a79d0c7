import type { Ending } from '../endings.ts';

/** Clients stop for good at 4001, 4003 and 4008, so no passing fault may use those. */
export function closeCode({ kind }: Ending): number {
  switch (kind) {
    case 'reconnect':
      return 1001;
    case 'outage':
      return 1013;
    case 'unauthenticated':
      return 4001;
    case 'forbidden':
    case 'suspended':
      return 4003;
    case 'rate-limited':
      return 4008;
    case 'flood':
      return 4029;
    default:
      return 1011;
  }
}
