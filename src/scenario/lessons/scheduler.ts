import type { ScenarioTask } from '../../engine/scheduler/scenario.ts';
import type { Lesson } from './lesson.ts';

/** Each opens as its first slice starts, with the tasks of time 0 already in the heaps. */
function lesson<Id extends string>(id: Id, tasks: ScenarioTask[]): Lesson<Id> {
  return {
    id,
    scenario: { version: 1, lab: 'scheduler', tasks },
    opensAt: { kind: 'slice-start', nth: 1 },
  };
}

export const FIRST_LESSON = lesson('click', [
  { name: 'List', work: 14, unit: 1 },
  { name: 'Log', priority: 'low', work: 2 },
  { name: 'Prefetch', priority: 'idle', work: 3 },
  { name: 'Chart', work: 4 },
  { name: 'Save', work: 2, cancelAt: 5 },
  { name: 'Ads', priority: 'low', work: 2 },
  { name: 'Toast', delay: 20, work: 2 },
  { name: 'Click', priority: 'user-blocking', at: 8, work: 2 },
]);

const keystrokes = Array.from({ length: 8 }, (_, index): ScenarioTask => ({
  name: `Key ${index + 1}`,
  priority: 'user-blocking',
  at: 800 * index,
  work: 850,
}));

export const SCHEDULER_LESSONS = [
  FIRST_LESSON,
  lesson('slicing', [
    { name: 'Sliced', work: 20, unit: 2.5 },
    { name: 'Solid', work: 20 },
  ]),
  lesson('delays', [
    { name: 'Poll', delay: 300, work: 3 },
    { name: 'Toast', delay: 12, work: 2 },
    { name: 'Alarm', priority: 'user-blocking', delay: 4, work: 2 },
    { name: 'Render', work: 8, unit: 2 },
  ]),
  lesson('cancelling', [
    { name: 'Render', work: 6, unit: 3 },
    { name: 'Old search', work: 4, cancelAt: 2 },
    { name: 'New search', at: 2, work: 4 },
    { name: 'Log', priority: 'low', work: 2 },
  ]),
  lesson('starvation', [{ name: 'Report', work: 400 }, ...keystrokes]),
  lesson('overrun', [
    { name: 'Hog', work: 260 },
    { name: 'Drag', priority: 'user-blocking', parent: 'Hog', work: 60, unit: 1 },
    { name: 'Chart', work: 10, unit: 2.5 },
  ]),
];
