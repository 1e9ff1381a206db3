import type { Lesson } from './lesson.ts';

export const UPDATES_LESSONS: readonly Lesson[] = [];
