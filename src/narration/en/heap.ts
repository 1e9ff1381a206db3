import type { HeapOrder } from '../../engine/heap/scenario.ts';
import { say, type Mention, type Sentence } from '../sentence.ts';

const extreme = (order: HeapOrder): string => (order === 'min' ? 'smallest' : 'largest');
const items = (count: number): string => (count === 1 ? '1 item' : `${count} items`);

export const heap = {
  smaller: (a: Sentence, b: Sentence): Sentence => say`${a} is smaller than ${b}`,
  larger: (a: Sentence, b: Sentence): Sentence => say`${a} is larger than ${b}`,
  equalStays: (a: Sentence, b: Sentence): Sentence =>
    say`${a} equals ${b}, and equal keys never swap`,
  equalLeft: (a: Sentence, b: Sentence): Sentence => say`${a} equals ${b}, and the left wins a tie`,
  equalByAge: (a: Sentence, b: Sentence, earlier: boolean): Sentence =>
    say`${a} equals ${b} but was inserted ${earlier ? 'earlier' : 'later'}`,

  blank: say`The heap is empty. Type some values and press Enter, or try Random.`,
  start: (first: string): Sentence =>
    say`The heap starts empty, and the first operation is ${first}. Press Play, or step through it.`,
  built: (count: number): Sentence =>
    say`The array is filled with ${items(count)}, as given. Leaves are heaps already, so heapify starts at the last parent.`,
  merged: (count: number): Sentence =>
    say`The array grows by ${items(count)}. Heapify now restores the order, from the last parent up.`,
  rekeyed: (from: string, item: Mention, index: number): Sentence =>
    say`The key at index ${index} changes from ${from} to ${item}. It may now belong higher up or lower down.`,
  pushDone: (item: Mention, cost: string): Sentence =>
    say`${item} is in its place, and every parent is in order with its children again: ${cost}.`,
  popDone: (item: Mention, order: HeapOrder, cost: string): Sentence =>
    say`Pop returns ${item}, the ${extreme(order)} key, and the rest is a heap again: ${cost}.`,
  peekDone: (item: Mention, order: HeapOrder): Sentence =>
    say`Peek returns ${item}. The ${extreme(order)} key is always the root, so nothing is compared or moved.`,
  nothingTo: (operation: string): Sentence =>
    say`The heap is empty, so there is nothing to ${operation}. Nothing changes.`,
  heapifyDone: (count: number, cost: string): Sentence =>
    say`The array is now a heap of ${items(count)}: ${cost}.`,
  updateDone: (cost: string): Sentence =>
    say`The new key is in its place, and the heap is in order again: ${cost}.`,
  removeDone: (item: Mention, cost: string): Sentence =>
    say`${item} is removed, and the rest is a heap again: ${cost}.`,
  sortDone: (order: HeapOrder, cost: string): Sentence =>
    say`The heap is empty and the array is sorted, with the ${extreme(order)} key at the right end: ${cost}.`,

  verbs: {
    push: 'push',
    pop: 'pop',
    peek: 'peek',
    build: 'build',
    merge: 'merge',
    update: 'update',
    remove: 'remove',
    sort: 'sort',
  },
  noKeys: '(empty)',
  heading: (order: HeapOrder): string => (order === 'min' ? 'Min-heap' : 'Max-heap'),
  tree: 'Heap tree',
  array: 'Heap array',
  sorted: 'Sorted part',
  next: 'Next',
  out: 'Out',
  operation: 'Operation',
  size: 'Items',
  comparisons: 'Comparisons',
  swaps: 'Swaps',
  atMost: (count: number, bound: number): string => `${count} of at most ${bound}`,
  soFar: 'In all',
  byComparison: 'by comparison',
  byOperation: 'by operation',

  values: 'Values',
  valuesExample: '5 3 8, or push 5, pop',
  valuesNeeded: 'Type one or more values first, such as 5 3 8.',
  keysNeeded: 'Build and Merge take plain values, such as 5 3 8, with no operations among them.',
  startOver: 'Start a new heap with these',
  buttons: {
    push: 'Push',
    pop: 'Pop',
    peek: 'Peek',
    build: 'Build',
    merge: 'Merge',
    sort: 'Sort',
  },
  random: 'Random',
  operations: 'Operations',
  noOperations: 'None yet.',
  clear: 'Clear',
  editOperation: (name: string): string => `Edit ${name}`,
  kind: 'Kind',
  key: 'Key',
  keys: 'Keys',
  label: 'Label',
  index: 'Index',
  earlier: 'Move up',
  later: 'Move down',
  node: (name: string, index: number): string => `${name} at index ${index}`,
  newKey: 'New key',
  update: 'Update',
  noSuchIndex: (index: number, size: number): string =>
    `There is no index ${index} at that point: the heap holds ${size === 1 ? '1 item' : `${size} items`}.`,
  laterNeedsIndex: (number: number, name: string): string =>
    `After this change, operation ${number}, “${name}”, would find nothing at its index. Change or remove that one first.`,
  gone: 'This item has left the heap by the end of the current operation.',
  order: 'Order',
  orders: (order: HeapOrder): string => (order === 'min' ? 'Min' : 'Max'),
  style: 'Style',
  styles: { textbook: 'Textbook', react: 'React' },
  indexBase: 'First index',
  indexBases: (base: number): string => `${base}-based`,
  presets: 'Presets',
  presetsTitle: 'Start from a preset',
  pattern: 'Keys',
  patterns: {
    sorted: 'Sorted',
    reversed: 'Reversed',
    equal: 'All equal',
    random: 'Random',
    best: 'Best case: no swaps',
    worst: 'Worst case: the most swaps',
  },
  count: 'How many',
  countRange: (most: number): string => `Give a whole number from 1 to ${most}.`,
  method: 'Insert by',
  methods: { push: 'One push each', build: 'Bottom-up build' },
  create: 'Create',
};
