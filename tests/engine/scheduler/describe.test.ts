import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeScheduler, schedulerStats } from '../../../src/engine/scheduler/describe.ts';
import { RELEASE_NAMES } from '../../../src/engine/scheduler/scenario.ts';
import { schedulerScenarios } from '../../reference/scheduler-scenarios.ts';
import { manyTasks, runOn, snapshotsOf } from './runs.ts';

test('a snapshot names what is compared, the tree, the running task and the open slice', () => {
  const run = runOn('19', [
    { name: 'List', work: 3 },
    { name: 'Click', priority: 'immediate', parent: 'List' },
  ]);
  expect(describeScheduler(run, snapshotsOf(run, 'compare')[0])).toMatchObject({
    clock: 0,
    comparing: ['Click', 'List'],
    moving: [],
    expired: ['Click'],
    currentTask: { task: 'List', expired: false, workLeft: 3 },
    tree: { queue: { task: 'List', left: { task: 'Click' }, right: null }, timers: null },
    slices: [{ start: 0, end: null }],
    counters: { comparisons: 1, swaps: 0, slices: 1 },
  });
});

test.each(RELEASE_NAMES)(
  'every snapshot of React %s is the same walked or sought, and is JSON',
  (react) => {
    for (const { tasks } of fc.sample(schedulerScenarios, { numRuns: 4, seed: 3 })) {
      const run = runOn(react, tasks.slice(0, 8));
      const walked = Array.from(run.trace.walk(), (snapshot) =>
        JSON.stringify(describeScheduler(run, snapshot)),
      );
      for (let step = run.trace.length; step >= 0; step -= 3) {
        expect(describeScheduler(run, run.trace.snapshotAt(step))).toEqual(
          JSON.parse(walked[step]),
        );
      }
    }
  },
);

test('a long walk along the ring is recorded with a gap, and still counted in full', () => {
  const { steps, comparisons } = schedulerStats(runOn('16.9', manyTasks(3000)));
  expect(comparisons).toBe((3000 * 2999) / 2);
  expect(steps).toBeLessThan(3000 * 60);
});

test.each(['16.4.0', '16.4.1'])('a long search for timeouts in %s is counted in full', (react) => {
  const tasks = [...manyTasks(199, { work: 0 }), { name: 'Late', timeout: 1 }];
  expect(schedulerStats(runOn(react, tasks)).comparisons).toBe(200);
});

test('a delayed task that React 17 would wait for without end is refused', () => {
  const run = (react) => runOn(react, [{ name: 'A', delay: 5 }], { transport: 'set-timeout' });
  expect(() => run('17')).toThrow('unsupported');
  expect(schedulerStats(run('18'))).toMatchObject({ finished: 1, totalTime: 6 });
});
