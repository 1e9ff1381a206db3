import type { Catalogue } from '../catalogue.ts';

export const schedulerLessons: Catalogue['schedulerLessons'] = {};
