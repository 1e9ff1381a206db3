import type { Catalogue } from '../catalogue.ts';

export const heap: Catalogue['heap'] = {};
