import { at, exchange } from '../arrays.ts';
import type { Recorder } from '../trace/recorder.ts';
import { leftOf, parentOf, rightOf } from './shape.ts';
import type { CompareRole, HeapName, HeapStep } from './steps.ts';

export type HeapStyle = 'textbook' | 'react';

/** The id is an item's identity in the trace. */
export interface HeapItem {
  readonly id: number;
}

export interface Heap<Item extends HeapItem> {
  readonly name: HeapName;
  readonly style: HeapStyle;
  readonly items: Item[];
  /** Whether `first` belongs strictly above `second`. */
  readonly precedes: (first: Item, second: Item) => boolean;
  readonly recorder: Recorder<HeapStep>;
}

/** Moves an item up until its parent is no worse than it. Returns where it ends. */
export function siftUp<Item extends HeapItem>(heap: Heap<Item>, start: number): number {
  let index = start;
  while (index > 0) {
    const parent = parentOf(index);
    if (!compare(heap, 'parent', index, index, parent)) return index;
    swap(heap, index, parent);
    index = parent;
  }
  if (index !== start)
    heap.recorder.step({ kind: 'settle', heap: heap.name, index, place: 'root' });
  return index;
}

/** Moves an item down, among the first `size` slots, until no child is better than it. */
export function siftDown<Item extends HeapItem>(
  heap: Heap<Item>,
  start: number,
  size: number = heap.items.length,
): void {
  const childToPromote = heap.style === 'react' ? leftChildFirst : betterChildFirst;
  let index = start;
  while (leftOf(index) < size) {
    const child = childToPromote(heap, index, size);
    if (child === null) return;
    swap(heap, index, child);
    index = child;
  }
  if (index !== start)
    heap.recorder.step({ kind: 'settle', heap: heap.name, index, place: 'leaf' });
}

/** The textbook's order: find the better child (the left on a tie), then set it against the item. */
function betterChildFirst<Item extends HeapItem>(
  heap: Heap<Item>,
  index: number,
  size: number,
): number | null {
  const left = leftOf(index);
  const right = rightOf(index);
  const child = right < size && compare(heap, 'siblings', index, right, left) ? right : left;
  return compare(heap, 'child', index, child, index) ? child : null;
}

/** React's order: set the left child against the item, then the right child against the winner. */
function leftChildFirst<Item extends HeapItem>(
  heap: Heap<Item>,
  index: number,
  size: number,
): number | null {
  const left = leftOf(index);
  const right = rightOf(index);
  if (compare(heap, 'left', index, left, index)) {
    return right < size && compare(heap, 'siblings', index, right, left) ? right : left;
  }
  return right < size && compare(heap, 'right', index, right, index) ? right : null;
}

function compare<Item extends HeapItem>(
  heap: Heap<Item>,
  role: CompareRole,
  index: number,
  first: number,
  second: number,
): boolean {
  const precedes = heap.precedes(at(heap.items, first), at(heap.items, second));
  heap.recorder.step({ kind: 'compare', heap: heap.name, role, index, first, second, precedes });
  return precedes;
}

function swap<Item extends HeapItem>(heap: Heap<Item>, from: number, to: number): void {
  exchange(heap.items, from, to);
  heap.recorder.step({ kind: 'swap', heap: heap.name, from, to });
}
