import { sizeAfter, type HeapOperation } from './scenario.ts';
import { depthOf, leftOf } from './shape.ts';
import type { Cost } from './slots.ts';

/** The longest way down from a slot follows left children. */
function heightOf(index: number, size: number): number {
  let height = 0;
  for (let child = leftOf(index); child < size; child = leftOf(child)) height++;
  return height;
}

/** An upper bound on what an operation can cost on a heap of this size, whatever its keys. */
export function boundOf(operation: HeapOperation, sizeBefore: number): Cost {
  const size = sizeAfter(operation, sizeBefore);
  // Each level costs one comparison on the way up, and two on the way down.
  const down = (levels: number): Cost => ({ comparisons: 2 * levels, swaps: levels });
  let levels = 0;
  switch (operation.op) {
    case 'peek':
      return down(0);
    case 'push':
      return { comparisons: depthOf(size - 1), swaps: depthOf(size - 1) };
    case 'pop':
      return down(heightOf(0, size));
    case 'update':
    case 'remove': {
      if (operation.index >= size) return down(0);
      const up = depthOf(operation.index);
      const { comparisons, swaps } = down(heightOf(operation.index, size));
      return {
        comparisons: Math.max(up, Math.min(up, 1) + comparisons),
        swaps: Math.max(up, swaps),
      };
    }
    case 'build':
    case 'merge':
      for (let index = 0; index < size; index++) levels += heightOf(index, size);
      return down(levels);
    case 'sort':
      for (let rest = 1; rest < sizeBefore; rest++) levels += heightOf(0, rest);
      return { comparisons: 2 * levels, swaps: levels + Math.max(0, sizeBefore - 1) };
  }
}
