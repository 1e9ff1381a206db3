import type { Catalogue } from '../catalogue.ts';

export const present: Catalogue['present'] = {};
