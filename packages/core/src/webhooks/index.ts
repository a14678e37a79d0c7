export * from './claim.ts';
export { dialableAddresses } from './destination.ts';
export * from './history.ts';
export * from './manual.ts';
export * from './results.ts';
export { rotateSecret } from './rotation.ts';
export * from './subscriptions.ts';
export * from './webhooks.ts';
