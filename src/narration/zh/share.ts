import type { Catalogue } from '../catalogue.ts';

export const share: Catalogue['share'] = {};
