import type { HeapOperation } from '../../engine/heap/scenario.ts';
import { listing, type Listing } from '../narration.ts';
import { popCode, pushCode, type Dialect } from './sift-code.ts';

/** A line is named after the step that it carries out; `end` and `empty` close an operation. */
export type OperationLine =
  'load' | 'subtree' | 'rekey' | 'take' | 'fill' | 'retire' | 'end' | 'empty';

function linesOf(op: HeapOperation['op'], { base }: Dialect): Record<string, string> {
  const restore = (indent: string): Record<string, string> => ({
    up: `${indent}siftUp(heap, i)`,
    check: `${indent}if it did not move:`,
    down: `${indent}  siftDown(heap, i)`,
  });
  switch (op) {
    case 'build':
    case 'merge':
      return {
        head: `${op}(heap, keys):`,
        load: op === 'build' ? '  heap = keys' : '  append keys to heap',
        subtree: `  for i = ${base ? 'n div 2' : 'n div 2 − 1'} down to ${base}:`,
        sift: '    siftDown(heap, i)',
      };
    case 'update':
      return { head: 'update(heap, i, key):', rekey: '  heap[i] = key', ...restore('  ') };
    case 'remove':
      return {
        head: 'remove(heap, i):',
        take: '  item = heap[i]',
        last: '  last = remove the last slot',
        guard: '  if last is not item:',
        fill: '    heap[i] = last',
        ...restore('    '),
        end: '  return item',
      };
    case 'sort':
      return {
        head: 'sort(heap):',
        empty: '  while n > 0:',
        retire: `    swap(heap, ${base}, ${base ? 'n' : 'n − 1'})`,
        shrink: '    n = n − 1',
        sift: `    siftDown(heap, ${base})`,
      };
    default:
      return {
        head: 'peek(heap):',
        empty: '  if n = 0: return nothing',
        end: `  return heap[${base}]`,
      };
  }
}

export function operationCode(
  op: HeapOperation['op'],
  dialect: Dialect,
  line: OperationLine | null,
): Listing {
  if (op === 'push') return pushCode(dialect, null);
  if (op === 'pop') {
    const popLine = line === 'take' || line === 'fill' || line === 'empty' ? line : 'end';
    return { ...popCode(dialect, popLine), ...(line === null && { current: null }) };
  }
  const lines = linesOf(op, dialect);
  return listing(lines)(line !== null && line in lines ? line : null);
}
