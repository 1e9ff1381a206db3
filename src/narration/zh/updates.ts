import type { Catalogue } from '../catalogue.ts';

export const updates: Catalogue['updates'] = {};
