import { expect, test } from 'vitest';
import { frameDelays } from '../../../src/engine/host/outline.ts';
import { SCHEDULER_LESSONS } from '../../../src/scenario/lessons/scheduler.ts';
import { runOn, snapshotsOf } from '../../engine/scheduler/runs.ts';

function lessonRun(id) {
  const { tasks } = SCHEDULER_LESSONS.find((lesson) => lesson.id === id).scenario;
  const run = runOn('19', tasks);
  const calls = run.outline.calls.map((call) => ({ ...call, name: tasks[call.owner].name }));
  return {
    run,
    calls,
    callsOf: (name) => calls.filter((call) => call.name === name),
    namesAt: (kind) =>
      snapshotsOf(run, kind).map(
        ({ step, state }) => tasks[state.scheduler.jobs[step.job].owner].name,
      ),
  };
}

test('a click at 8 ms waits for the slice to end, and runs before the rest of List', () => {
  const { calls } = lessonRun('click');
  const opening = calls.slice(0, 4).map(({ name, start, end }) => `${name} ${start}-${end}`);
  expect(opening).toEqual(['List 0-5', 'List 5-10', 'Click 10-12', 'List 12-15']);
});

test('Sliced takes four slices, and Solid holds the thread over a frame', () => {
  const { run, callsOf } = lessonRun('slicing');
  expect(callsOf('Sliced').map(({ slice }) => slice)).toEqual([1, 2, 3, 4]);
  expect(callsOf('Solid')).toMatchObject([{ start: 20, end: 40 }]);
  expect(frameDelays(run.outline.turns, 16).at(-1)).toMatchObject({ lateDue: 32, paintedAt: 40 });
});

test('delayed tasks move over in order of start, and a timer wakes the scheduler for the last', () => {
  const { run, namesAt } = lessonRun('delays');
  expect(namesAt('timer-due')).toEqual(['Alarm', 'Toast', 'Poll']);
  expect(snapshotsOf(run, 'timer-fires').at(-1).time).toBe(300);
});

test('Old search never runs, and is thrown away only once it is the root', () => {
  const { run, callsOf, namesAt } = lessonRun('cancelling');
  expect(callsOf('Old search')).toEqual([]);
  expect(namesAt('discard')).toEqual(['Old search']);
  const [{ step, state }] = snapshotsOf(run, 'discard');
  expect(state.scheduler.queue[0]).toBe(step.job);
});

test('six keys overtake Report, which has expired when it runs ahead of Key 7', () => {
  const { calls } = lessonRun('starvation');
  const names = calls.map(({ name }) => name);
  expect(names.slice(5, 8)).toEqual(['Key 6', 'Report', 'Key 7']);
  expect(calls[6].expired).toBe(true);
});

test('Drag, being expired, runs 60 ms straight, while Chart is still sliced', () => {
  const { callsOf } = lessonRun('overrun');
  expect(callsOf('Drag')).toMatchObject([{ start: 260, end: 320, expired: true }]);
  expect(callsOf('Chart').map(({ start, end }) => end - start)).toEqual([5, 5]);
});
