import type { Catalogue } from '../catalogue.ts';

export const heapLessons: Catalogue['heapLessons'] = {};
