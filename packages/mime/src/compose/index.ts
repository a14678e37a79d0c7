export { composeMessage } from './compose-message.ts';
export type * from './types.ts';
