import type { Dialect } from '../routing/dialect.ts';
import { v1 } from '../v1/index.ts';

export const inbox: Dialect = { ...v1, name: 'inbox', prefixes: [], routes: [] };
