import type { Route } from '../routing/route.ts';

export const waitRoutes: Route[] = [];
