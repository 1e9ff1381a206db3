import type { HeapName } from '../../heap/steps.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { NONE, type OlderStep, type Place } from './steps.ts';

export interface RingNode<Node> {
  readonly id: number;
  /** Null while it is in no ring. */
  links: { readonly ring: Ring<Node>; previous: Node; next: Node } | null;
}

/** A sorted, circular, doubly linked list: the last node is the one before the first. */
export interface Ring<Node> {
  readonly name: HeapName;
  readonly keyOf: (node: Node) => number;
  readonly recorder: Recorder<OlderStep>;
  first: Node | null;
}

function linksOf<Node extends RingNode<Node>>(node: Node): NonNullable<RingNode<Node>['links']> {
  if (!node.links) throw new RangeError(`Node ${node.id} is in no ring`);
  return node.links;
}

function placeOf<Node extends RingNode<Node>>(node: Node): Place {
  const { ring, previous, next } = linksOf(node);
  return {
    heap: ring.name,
    job: node.id,
    previous: node === ring.first ? NONE : previous.id,
    next: next === ring.first ? NONE : next.id,
  };
}

/** Walks from the first node to the one that `node` belongs before: O(n). Null if there is none. */
function findSuccessor<Node extends RingNode<Node>>(
  ring: Ring<Node>,
  node: Node,
  winsTies: boolean,
): Node | null {
  const key = ring.keyOf(node);
  for (let other = ring.first, index = 0; other; index++) {
    const precedes = winsTies ? key <= ring.keyOf(other) : key < ring.keyOf(other);
    const heap = ring.name;
    ring.recorder.step({ kind: 'walk', heap, job: node.id, other: other.id, index, precedes });
    if (precedes) return other;
    const { next } = linksOf(other);
    other = next === ring.first ? null : next;
  }
  return null;
}

export function insert<Node extends RingNode<Node>>(
  ring: Ring<Node>,
  node: Node,
  winsTies = false,
): void {
  const successor = findSuccessor(ring, node, winsTies);
  // In a ring, the place after the last node is the place before the first.
  const next = successor ?? ring.first ?? node;
  const previous = next.links?.previous ?? node;
  node.links = { ring, previous, next };
  linksOf(previous).next = linksOf(next).previous = node;
  if (successor === ring.first) ring.first = node;
  ring.recorder.step({ kind: 'link', ...placeOf(node) });
}

/** Takes a node out of whichever ring it is in, if any: O(1). */
export function unlink<Node extends RingNode<Node>>(node: Node): void {
  if (!node.links) return;
  const { ring, previous, next } = node.links;
  ring.recorder.step({ kind: 'unlink', ...placeOf(node) });
  linksOf(previous).next = next;
  linksOf(next).previous = previous;
  if (ring.first === node) ring.first = next === node ? null : next;
  node.links = null;
}
