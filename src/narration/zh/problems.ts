import type { Catalogue } from '../catalogue.ts';

export const problems: Catalogue['problems'] = {};
