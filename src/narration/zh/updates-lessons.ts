import type { Catalogue } from '../catalogue.ts';

export const updatesLessons: Catalogue['updatesLessons'] = {};
