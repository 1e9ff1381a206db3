import { at } from '../arrays.ts';
import type { Recorder } from '../trace/recorder.ts';
import { heapify, peek, pop, push, remove, restore, sort } from './heap.ts';
import { compareKeys } from './keys.ts';
import type { HeapOperation, HeapScenario, Key } from './scenario.ts';
import type { Heap } from './sift.ts';
import type { HeapStep } from './steps.ts';

export type HeapLabStep =
  | HeapStep
  | { readonly kind: 'operation-start'; readonly operation: number }
  | { readonly kind: 'operation-end' }
  | { readonly kind: 'peek' }
  /** Items join the end in the order given, in place of the old ones if `replaces`. */
  | {
      readonly kind: 'load';
      readonly firstItem: number;
      readonly count: number;
      readonly replaces: boolean;
    }
  | { readonly kind: 'rekey'; readonly index: number; readonly from: Key; readonly to: Key };

interface KeyedItem {
  /** Items are numbered in the order in which the scenario brings them in. */
  readonly id: number;
  key: Key;
}

export function executeHeap(scenario: HeapScenario, recorder: Recorder<HeapLabStep>): void {
  const { order = 'min', style = 'textbook' } = scenario;
  const direction = order === 'min' ? 1 : -1;
  const heap: Heap<KeyedItem> = {
    name: 'queue',
    style,
    items: [],
    recorder,
    precedes(first, second) {
      const difference = direction * compareKeys(first.key, second.key);
      return difference < 0 || (difference === 0 && style === 'react' && first.id < second.id);
    },
  };
  let nextId = 0;

  function perform(operation: HeapOperation): void {
    switch (operation.op) {
      case 'push':
        push(heap, { id: nextId++, key: operation.key });
        break;
      case 'pop':
        pop(heap);
        break;
      case 'peek':
        if (peek(heap)) recorder.change({ kind: 'peek' });
        break;
      case 'build':
      case 'merge': {
        const replaces = operation.op === 'build';
        recorder.step({ kind: 'load', firstItem: nextId, count: operation.keys.length, replaces });
        if (replaces) heap.items.length = 0;
        for (const key of operation.keys) heap.items.push({ id: nextId++, key });
        heapify(heap);
        break;
      }
      case 'update': {
        const { index, key } = operation;
        const item = at(heap.items, index);
        recorder.step({ kind: 'rekey', index, from: item.key, to: key });
        item.key = key;
        restore(heap, index);
        break;
      }
      case 'remove':
        remove(heap, operation.index);
        break;
      case 'sort':
        sort(heap);
        break;
    }
  }

  scenario.operations.forEach((operation, index) => {
    recorder.change({ kind: 'operation-start', operation: index });
    perform(operation);
    recorder.step({ kind: 'operation-end' });
  });
}
