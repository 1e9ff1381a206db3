import type { HeapOrder } from '../../engine/heap/scenario.ts';
import { leftOf, parentOf, rightOf } from '../../engine/heap/shape.ts';
import type { HeapStyle } from '../../engine/heap/sift.ts';
import { listing, type Listing } from '../narration.ts';

/** The choices that change how a heap's code is written. */
export interface Dialect {
  readonly order: HeapOrder;
  readonly style: HeapStyle;
  readonly base: 0 | 1;
}

export type SiftLine = 'loop' | 'siblings' | 'parent' | 'child' | 'left' | 'right' | 'swap';

export function siftUpCode({ order, base }: Dialect, line: SiftLine): Listing {
  return listing<string>({
    head: 'siftUp(heap, i):',
    loop: `  while i > ${base}:`,
    find: `    parent = ${base ? 'i' : '(i − 1)'} div 2`,
    parent: `    if heap[i] ${order === 'min' ? '<' : '>'} heap[parent]:`,
    swap: '      swap(heap, i, parent)',
    climb: '      i = parent',
    stop: '    else: return',
  })(line);
}

export function siftDownCode({ order, style, base }: Dialect, line: SiftLine): Listing {
  const beats = order === 'min' ? '<' : '>';
  const within = base ? '≤ n' : '< n';
  const left = base ? '2i' : '2i + 1';
  const opening = {
    head: 'siftDown(heap, i):',
    loop: `  while ${left} ${within}:`,
    find: `    l = ${left};  r = l + 1`,
  };
  const textbook = {
    assume: '    child = l',
    siblings: `    if r ${within} and heap[r] ${beats} heap[l]:`,
    choose: '      child = r',
    child: `    if heap[child] ${beats} heap[i]:`,
    swap: '      swap(heap, i, child)',
    descend: '      i = child',
    stop: '    else: return',
  };
  const react = {
    assume: '    best = i',
    left: `    if heap[l] ${beats} heap[i]: best = l`,
    [line === 'siblings' ? line : 'right']: `    if r ${within} and heap[r] ${beats} heap[best]:`,
    choose: '      best = r',
    stop: '    if best = i: return',
    swap: '    swap(heap, i, best)',
    descend: '    i = best',
  };
  return listing<string>({ ...opening, ...(style === 'react' ? react : textbook) })(line);
}

export function pushCode({ base }: Dialect, line: 'append' | null): Listing {
  return listing({
    head: 'push(heap, item):',
    append: '  append item to heap',
    sift: `  siftUp(heap, ${base ? 'n' : 'n − 1'})`,
  })(line);
}

export function popCode({ base }: Dialect, line: 'empty' | 'take' | 'fill' | 'end'): Listing {
  return listing({
    head: 'pop(heap):',
    empty: '  if n = 0: return nothing',
    take: `  top = heap[${base}]`,
    last: '  last = remove the last slot',
    check: '  if last is not top:',
    fill: `    heap[${base}] = last`,
    sift: `    siftDown(heap, ${base})`,
    end: '  return top',
  })(line);
}

/** The index arithmetic of a slot, worked out in the numbering that is shown. */
export function arithmetic(
  index: number,
  base: 0 | 1,
): { parent: string; left: string; right: string } {
  const shown = index + base;
  return {
    parent: `${base ? shown : `(${shown} − 1)`} div 2 = ${parentOf(index) + base}`,
    left: `2·${shown}${base ? '' : ' + 1'} = ${leftOf(index) + base}`,
    right: `2·${shown} + ${2 - base} = ${rightOf(index) + base}`,
  };
}
