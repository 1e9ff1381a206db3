import type { Lesson } from './lesson.ts';

export const GENERATION_LESSONS: readonly Lesson[] = [];
