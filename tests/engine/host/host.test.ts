import { expect, test } from 'vitest';
import { createHost } from '../../../src/engine/host/host.ts';
import { applyHostChange, initialHostState } from '../../../src/engine/host/state.ts';
import { Refusal } from '../../../src/engine/limits.ts';
import { unrecorded } from '../../../src/engine/trace/recorder.ts';

/** `note(name, work)` makes a callback that logs when it ran, then holds the thread. */
function setUp(options) {
  const host = createHost(options);
  const log = [];
  const note =
    (name, work = 0) =>
    () => {
      log.push(`${name}@${host.now()}`);
      host.work(work);
    };
  return { host, log, note };
}

test('an idle clock jumps to what is due next, and only work moves it otherwise', () => {
  const { host, log, note } = setUp();
  host.setTimeout(note('late'), 500);
  host.setTimeout(note('soon', 3), 10);
  host.setTimeout(note('held up'), 11);
  host.run();
  expect(log).toEqual(['soon@10', 'held up@13', 'late@500']);
});

test('entries that are due together go first come, first served', () => {
  const { host, log, note } = setUp();
  host.setTimeout(note('timer'), 0);
  host.postMessage(note('message'));
  host.setTimeout(note('negative'), -5);
  host.run();
  expect(log).toEqual(['timer@0', 'message@0', 'negative@0']);
});

test('an event that is due goes before an entry that has waited longer', () => {
  const { host, log, note } = setUp();
  host.postMessage(note('busy', 10));
  host.postMessage(note('message'));
  host.addEvent(9, note('second'));
  host.addEvent(4, note('first'));
  host.addEvent(9, note('third'));
  host.addEvent(11, note('not yet due'));
  host.run();
  expect(log).toEqual([
    'busy@0',
    'first@10',
    'second@10',
    'third@10',
    'message@10',
    'not yet due@11',
  ]);
});

test('microtasks, and those that they queue, run before the next turn', () => {
  const { host, log, note } = setUp();
  host.postMessage(() => host.queueMicrotask(() => host.queueMicrotask(note('microtask', 2))));
  host.postMessage(note('next turn'));
  host.run();
  expect(log).toEqual(['microtask@0', 'next turn@2']);
});

test('an animation frame is due strictly after its request, and a late one has the latest stamp', () => {
  const { host, log } = setUp({ frame: 10 });
  const request = () => host.requestAnimationFrame((stamp) => log.push([host.now(), stamp]));
  host.addEvent(10, request);
  host.addEvent(31, () => {
    request();
    host.work(34);
  });
  host.run();
  expect(log).toEqual([
    [20, 20],
    [65, 60],
  ]);
});

test('a chain of frames at a fractional interval neither repeats nor skips one', () => {
  const { host, log } = setUp({ frame: 16.67 });
  const onFrame = (stamp) => log.push(stamp) < 1000 && host.requestAnimationFrame(onFrame);
  host.requestAnimationFrame(onFrame);
  host.run();
  expect(log).toEqual(Array.from({ length: 1000 }, (_, index) => (index + 1) * 16.67));
});

test('a cancelled timer or frame never runs', () => {
  const { host, log, note } = setUp();
  host.cancel(host.setTimeout(note('timer'), 5));
  host.cancel(host.requestAnimationFrame(note('frame')));
  host.setTimeout(note('kept'), 7);
  host.run();
  expect(log).toEqual(['kept@7']);
});

test.each([
  [true, [0, 0, 0, 0, 0, 0, 4, 8]],
  [false, [0, 0, 0, 0, 0, 0, 0, 0]],
])('with clampTimers %s, a chain of setTimeout(0) runs at %j', (clampTimers, times) => {
  const { host, log } = setUp({ clampTimers });
  const tick = () => log.push(host.now()) < times.length && host.setTimeout(tick, 0);
  host.setTimeout(tick, 0);
  host.run();
  expect(log).toEqual(times);
});

test('an error ends its turn and the loop goes on, but a refusal ends the run', () => {
  const errors = [];
  const { host, log, note } = setUp({ onError: (error) => errors.push(error.message) });
  host.postMessage(() => {
    host.queueMicrotask(note('microtask'));
    throw new Error('task');
  });
  host.postMessage(() => {
    throw new Refusal({ code: 'too-many-steps', limit: 1 });
  });
  host.postMessage(note('never'));
  expect(host.run).toThrow(Refusal);
  expect({ errors, log }).toEqual({ errors: ['task'], log: ['microtask@0'] });
});

test('the recorded changes tell what waits, in the order in which it will run', () => {
  const state = initialHostState();
  const host = createHost({
    recorder: { ...unrecorded, change: (change) => applyHostChange(state, change) },
  });
  let seen;
  host.addEvent(3, () => {
    host.requestAnimationFrame(() => {});
    host.cancel(host.setTimeout(() => {}, 1));
    host.setTimeout(() => {}, 2);
    host.postMessage(() => {});
    seen = [state.turn, ...state.waiting].map(({ source, due }) => `${source}@${due}`);
  });
  host.run();
  expect(seen).toEqual(['event@3', 'message@3', 'timer@5', 'frame@16']);
  expect(state).toEqual({ waiting: [], turn: null });
});
