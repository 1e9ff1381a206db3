import type { Catalogue } from '../catalogue.ts';

export const generationLessons: Catalogue['generationLessons'] = {};
