export { isDeadAddress } from './dead-address.ts';
export { readDeliveryReport } from './delivery-report.ts';
export { readReport } from './report.ts';
export type { DeliveryReport, RecipientOutcome, Report } from './types.ts';
