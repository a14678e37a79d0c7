import type { Dialect } from '../routing/dialect.ts';
import { v1 } from '../v1/index.ts';

export const mcp: Dialect = { ...v1, name: 'mcp', prefixes: [], routes: [] };
