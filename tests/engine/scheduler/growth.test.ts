import { expect, test } from 'vitest';
import { measureGrowth } from '../../../src/engine/scheduler/growth.ts';

test.each([
  ['in-order', 1],
  ['scrambled', 0.5],
])(
  'for tasks %s, the list takes %s of n²/2 comparisons and the heap no more than 2 n log n',
  (arrival, share) => {
    const points = measureGrowth(320, arrival).filter(({ size }) => size >= 100);
    expect(points.at(-1).size).toBe(320);
    for (const { size, list, heap } of points) {
      expect(list / ((size * (size - 1)) / 2)).toBeCloseTo(share, 1);
      expect(heap).toBeGreaterThan(size * Math.log2(size));
      expect(heap).toBeLessThan(2 * size * Math.log2(size));
    }
  },
);

test('the list wins while it is short', () => {
  const { list, heap } = measureGrowth(48, 'scrambled').find(({ size }) => size === 9);
  expect(list).toBeLessThan(heap);
});
