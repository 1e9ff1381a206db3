import { COURSE } from '../../src/scenario/lessons/course.ts';
import { loadView } from '../../src/ui/labs/load-view.ts';

export const LESSONS = COURSE.map((lesson) => [lesson.id, lesson]);

export async function viewOf({ scenario, compare }, translation = null) {
  const loading = { signal: new AbortController().signal, onProgress() {} };
  return (await loadView({ scenario, compare, step: 0 }, loading))(translation);
}

/** Every step of a short run, and an even sample of a long one. */
export function sampleSteps({ length }, most = 400) {
  const count = Math.min(length, most);
  return Array.from({ length: count + 1 }, (_, index) =>
    Math.round((index * length) / (count || 1)),
  );
}
