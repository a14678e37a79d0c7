import type { Dialect } from '../routing/dialect.ts';
import { v1 } from '../v1/index.ts';

export const address: Dialect = { ...v1, name: 'address', prefixes: [], routes: [] };
