import type { Catalogue } from '../catalogue.ts';

export const practice: Catalogue['practice'] = {};
