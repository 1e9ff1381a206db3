import type { Catalogue } from '../catalogue.ts';

export const compare: Catalogue['compare'] = {};
