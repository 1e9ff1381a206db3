import type { ReleaseName, ScenarioTask } from '../../engine/scheduler/scenario.ts';
import type { Rival } from '../session.ts';
import type { Lesson } from './lesson.ts';

function lesson<Id extends string>(
  id: Id,
  react: ReleaseName,
  compare: Rival,
  tasks: ScenarioTask[],
): Lesson<Id> {
  return { id, scenario: { version: 1, lab: 'scheduler', react, tasks }, compare };
}

const CLICK = { name: 'Click', priority: 'user-blocking', work: 2 } as const;

/** Each expires after all before it, as tasks of one priority do: the sorted list's usual case. */
const rows = Array.from({ length: 30 }, (_, index): ScenarioTask => ({
  name: `T${index + 1}`,
  work: 0.5,
}));

export const GENERATION_LESSONS = [
  lesson('freeze', '15', { react: '19' }, [
    { name: 'Render', work: 70, unit: 5 },
    { ...CLICK, at: 12 },
  ]),
  lesson('lost-callback', '16.0', { react: '16.4.0' }, [
    { name: 'Chart', work: 4 },
    { name: 'Chat', at: 5, work: 3 },
  ]),
  lesson('unlinking', '16.4.0', { react: '16.4.1' }, [
    { name: 'List', work: 4 },
    { name: 'Search', work: 4, cancelAt: 6 },
    { name: 'Chart', work: 3 },
    { name: 'Log', work: 2 },
  ]),
  lesson('deadlines', '16.9', { react: '16.13' }, [
    { name: 'Render', work: 60, unit: 2.5 },
    { ...CLICK, at: 22 },
  ]),
  lesson('list-or-heap', '16.9', { react: '16.13' }, rows),
  lesson('transport', '19', { react: '19', transport: 'set-timeout' }, [
    { name: 'Render', work: 60, unit: 5 },
  ]),
  lesson('paint', '18', { react: '19' }, [
    { name: 'Commit', work: 2, requestPaint: true },
    { name: 'Render', work: 30 },
    { name: 'Key', priority: 'user-blocking', at: 1, work: 1 },
    { name: 'List', at: 40, work: 8, unit: 2.5 },
    { name: 'Flush', priority: 'immediate', parent: 'List', work: 3 },
  ]),
];
