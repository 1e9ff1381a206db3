import { expect, test } from 'vitest';
import { countFrames, responsiveness } from '../../../src/engine/host/responsiveness.ts';

const turn = (start, end, source = 'message', due = start) => ({ source, due, start, end });

test.each([
  ['a turn between two frames', [turn(1, 15)], { onTime: 4, late: 0, dropped: 0 }],
  ['a turn from one frame to the next', [turn(16, 32)], { onTime: 4, late: 0, dropped: 0 }],
  ['a turn across a frame', [turn(15, 20)], { onTime: 3, late: 1, dropped: 0 }],
  ['a turn across three frames', [turn(0, 50)], { onTime: 1, late: 1, dropped: 2 }],
  ['a long turn that ends on a frame', [turn(0, 48)], { onTime: 2, late: 0, dropped: 2 }],
])('%s leaves the first four frames as they should be', (_name, turns, frames) => {
  expect(countFrames(turns, 16, 64)).toEqual(frames);
});

test('frames are counted without a look at the future', () => {
  expect(countFrames([turn(0, 50)], 16, 20)).toEqual({ onTime: 0, late: 1, dropped: 0 });
});

test('a turn that starts on a fractional frame does not make that frame late', () => {
  const turns = Array.from({ length: 200 }, (_, index) => turn(index * 16.67, index * 16.67 + 1));
  expect(countFrames(turns, 16.67, 200 * 16.67)).toEqual({ onTime: 200, late: 0, dropped: 0 });
});

test('only events count as input that waited', () => {
  const turns = [turn(0, 40), turn(40, 40, 'event', 12), turn(40, 45, 'timer', 1)];
  expect(responsiveness(turns)).toEqual({
    longestBlock: 40,
    lateFrames: 1,
    droppedFrames: 1,
    worstInputWait: 28,
  });
});
