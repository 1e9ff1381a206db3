import type { Catalogue } from '../catalogue.ts';

export const scheduler: Catalogue['scheduler'] = {};
