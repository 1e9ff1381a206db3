// A heap is a complete binary tree stored level by level, so index arithmetic replaces pointers.

export function parentOf(index: number): number {
  return (index - 1) >> 1;
}

export function leftOf(index: number): number {
  return 2 * index + 1;
}

export function rightOf(index: number): number {
  return 2 * index + 2;
}

/** The root has depth 0. */
export function depthOf(index: number): number {
  return 31 - Math.clz32(index + 1);
}

/** How many of the first `size` slots lie in the subtree of `index`, itself included. */
export function subtreeSize(index: number, size: number): number {
  let count = 0;
  for (let first = index, width = 1; first < size; first = leftOf(first), width *= 2) {
    count += Math.min(width, size - first);
  }
  return count;
}
