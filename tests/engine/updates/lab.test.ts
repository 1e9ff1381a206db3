import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeUpdates, updatesStats } from '../../../src/engine/updates/describe.ts';
import { UPDATES_RELEASE_NAMES } from '../../../src/engine/updates/scenario.ts';
import { randomScenarios } from '../../reference/updates/random.ts';
import { commitsOf, rendersOf, runOn, snapshotsOf, stepsOf, treeOf } from './runs.ts';

const APP = [{ name: 'App' }, { name: 'Text', parent: 'App' }];
const update = (at, name, append, kind = 'default') => ({ at, update: [name], append, kind });

function refusalOf(react, story) {
  try {
    return runOn(react, story);
  } catch (error) {
    return error.problem;
  }
}

describe.each(UPDATES_RELEASE_NAMES)('in React %s', (react) => {
  test('a snapshot is the same whether it is walked to or jumped to', () => {
    const property = fc.property(randomScenarios(react, { suspense: false }), (scenario) => {
      const { trace } = runOn(react, scenario);
      const walked = [];
      for (const snapshot of trace.walk()) {
        if (snapshot.index % 17 === 0) walked.push(structuredClone(snapshot));
      }
      for (const snapshot of walked.reverse())
        expect(trace.snapshotAt(snapshot.index)).toEqual(snapshot);
    });
    fc.assert(property, { seed: 3, numRuns: 15 });
  });

  test('every slice and every call lies inside one turn of the browser', () => {
    const property = fc.property(randomScenarios(react, { suspense: false }), (scenario) => {
      const { slices, calls, turns } = runOn(react, scenario).outline.scheduler;
      const isInside = (span) =>
        turns.some(({ start, end }) => start <= span.start && span.end <= end);
      expect([...slices, ...calls].filter((span) => !isInside(span))).toEqual([]);
    });
    fc.assert(property, { seed: 4, numRuns: 100 });
  });

  test('an update to a component that is not mounted does nothing, and says so', () => {
    const components = [{ name: 'App' }, { name: 'Text', parent: 'App', showsOn: 'x' }];
    const run = runOn(react, {
      components,
      events: [update(0, 'Text', 'a'), update(5, 'App', 'x')],
    });
    expect(stepsOf(run, 'not-mounted')).toHaveLength(1);
    expect(commitsOf(run).map(([, states]) => states)).toEqual([{ App: 'x' }]);
  });

  test('a chain of 500 components renders to its end', () => {
    const components = treeOf(500, (index) => index - 1);
    const run = runOn(react, { components, events: [update(0, 'C0', 'a', 'transition')] });
    expect(rendersOf(run)).toHaveLength(500);
    expect(commitsOf(run)).toEqual([[500, { C0: 'a' }]]);
  });

  test('a state that grows without bound is refused', () => {
    const events = Array.from({ length: 300 }, (_, at) =>
      update(at, 'Text', 'x'.repeat(100), 'sync'),
    );
    expect(refusalOf(react, { components: APP, events })).toEqual({
      code: 'unsupported',
      feature: 'state-too-long',
    });
  });
});

test('React 15 refuses a component that would suspend, but not one whose data is there', () => {
  const components = [{ name: 'App', suspendsOn: 'a' }];
  const events = [update(5, 'App', 'a')];
  expect(refusalOf('15', { components, events })).toMatchObject({ feature: 'suspense-in-15' });
  const run = runOn('15', { components, events: [{ at: 0, resolve: 'a' }, ...events] });
  expect(commitsOf(run)).toEqual([[6, { App: 'a' }]]);
});

test('a retry loop is refused at once if the data that would end it is too far off', () => {
  const waits = (name, parent) => ({ name, parent, suspendsOn: 'x' });
  const components = [{ name: 'App' }, waits('A', 'App'), waits('B', 'A'), waits('C', 'App')];
  const events = [
    update(0, 'B', 'x', 'transition'),
    { at: 600, update: ['C', 'A'], append: 'x' },
    { at: 1e8, resolve: 'x' },
  ];
  expect(refusalOf('19', { components, events })).toMatchObject({ feature: 'endless-retries' });
});

test('every sliced render runs inside a call of a scheduler task, and a flushSync outside one', () => {
  const events = [update(0, 'App', 'a', 'transition'), update(10, 'App', 'b', 'sync')];
  const running = snapshotsOf(runOn('19', { components: APP, events }), 'render').map(
    ({ state: { scheduler } }) => scheduler.jobs[scheduler.running?.job]?.priority,
  );
  expect(running).toEqual(['normal', 'normal', undefined, undefined]);
});

test('an update is followed until it is shown, changes nothing, is unmounted or never shows', () => {
  const run = runOn('19', {
    components: [
      { name: 'App' },
      { name: 'Gone', parent: 'App', hidesOn: 'x' },
      { name: 'Slow', parent: 'App', suspendsOn: 's' },
    ],
    events: [
      update(0, 'App', ''),
      update(10, 'Gone', 'g', 'idle'),
      update(10, 'App', 'x', 'discrete'),
      update(20, 'Slow', 's', 'transition'),
    ],
  });
  expect(run.outline.updates.map(({ outcome }) => outcome)).toEqual([
    'no-change',
    'deleted',
    'shown',
    'never',
  ]);
});

describe('a run as plain data', () => {
  const run = runOn('19', {
    components: [...APP, { name: 'Last', parent: 'App' }].map((part) => ({ ...part, cost: 6 })),
    events: [update(0, 'Text', 'a', 'transition'), update(1, 'Text', 'b', 'discrete')],
  });

  test('has both trees, the queue and the task heap by name', () => {
    const rebased = snapshotsOf(run, 'process-update').find(
      ({ step }) => step.outcome === 'rebased',
    );
    const described = JSON.parse(JSON.stringify(describeUpdates(run, rebased)));
    expect(described).toMatchObject({
      step: rebased.index,
      kind: 'process-update',
      clock: 6,
      detail: { fiber: 'Text', text: 'b' },
      cursor: 'Text',
      root: { pending: 256 | 2 },
      queue: [{ task: 'render', status: 'cancelled' }],
    });
    expect(described.workInProgress.map(({ name }) => name)).toEqual([
      'Root',
      'App',
      'Text',
      'Last',
    ]);
    expect(described.current[2].queue).toEqual([
      { append: 'a', work: 256, status: 'skipped' },
      { append: 'b', work: 2, status: 'rebased' },
    ]);
  });

  test('counts the render that was thrown away', () => {
    expect(updatesStats(run)).toMatchObject({
      time: 18,
      renders: 3,
      wastedRenders: 1,
      commits: 2,
      interruptions: 1,
    });
  });
});
