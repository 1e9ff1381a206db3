import type { Catalogue } from '../catalogue.ts';

export const generations: Catalogue['generations'] = {};
