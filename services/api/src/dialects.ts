import { address } from './address/index.ts';
import { inbox } from './inbox/index.ts';
import { mcp } from './mcp/index.ts';
import type { Dialect } from './routing/dialect.ts';
import { v1 } from './v1/index.ts';

/** In the order in which they are offered a request. The last takes every path that is left. */
export const DIALECTS: Dialect[] = [address, inbox, mcp, v1];
