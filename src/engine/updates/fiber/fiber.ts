import { fiberId, placeOf, placeOfFiber, type Tag } from '../ids.ts';
import type { Mirror } from '../mirror.ts';
import type { Work } from '../steps.ts';

/** A state. The trace keeps only its number and how it was made, since states keep growing. */
export interface Text {
  readonly id: number;
  readonly value: string;
}

const EMPTY_TEXT: Text = { id: 0, value: '' };

export interface Update {
  /** Counts up from 0 over the whole run. */
  readonly id: number;
  readonly append: string;
  readonly work: Work;
  readonly transition: boolean;
  /** Set if `setState` worked out the result at once: the state that it started from. */
  eagerBase?: Text;
}

/** An update that a render leaves in the queue: skipped, or applied after a skipped one. */
export interface KeptUpdate {
  readonly update: Update;
  readonly rebased: boolean;
}

export interface Fiber {
  readonly id: number;
  readonly tag: Tag;
  readonly component: number;
  child: Fiber | null;
  sibling: Fiber | null;
  return: Fiber | null;
  /** The same place in the other tree. */
  alternate: Fiber | null;
  /** Stands for the identity of its props: each render of the parent makes new ones. */
  props: number;
  /** `lanes` and `childLanes`; in 16.13, `expirationTime` and `childExpirationTime`. */
  work: Work;
  childWork: Work;
  flags: number;
  subtreeFlags: number;
  deletions: Fiber[] | null;

  state: Text;
  /** The state before the first skipped update, and every update from that one on. */
  baseState: Text;
  baseQueue: readonly KeptUpdate[] | null;
  /** Updates from this id on are still pending. */
  nextUpdate: number;
  /** Shared with the alternate. */
  readonly queue: Queue;

  /** Whether a boundary shows its fallback, and the work that was put off when it did. */
  hidden: boolean;
  hiddenWork: Work;
  /** The data that a boundary's child threw for in this render. */
  waitsFor: string | null;
  /** The data that a boundary already listens for. */
  retries: Set<string> | null;
}

export interface Queue {
  /** The updates from `nextUpdate` on, oldest first. */
  readonly updates: Update[];
  /** The state that its latest render worked out, whether or not that was committed. */
  lastRendered: Text;
  /** 19: the transitions that must render together because they touch this state. */
  entangled: Work;
}

function blankFiber(id: number, tag: Tag, component: number, queue: Queue): Fiber {
  return {
    id,
    tag,
    component,
    queue,
    child: null,
    sibling: null,
    return: null,
    alternate: null,
    props: 0,
    work: 0,
    childWork: 0,
    flags: 0,
    subtreeFlags: 0,
    deletions: null,
    state: EMPTY_TEXT,
    baseState: EMPTY_TEXT,
    baseQueue: null,
    nextUpdate: 0,
    hidden: false,
    hiddenWork: 0,
    waitsFor: null,
    retries: null,
  };
}

export function createFiber(mirror: Mirror, tag: Tag, component: number): Fiber {
  const id = fiberId(placeOf(tag, component), 0);
  return mirror.watch(
    blankFiber(id, tag, component, { updates: [], lastRendered: EMPTY_TEXT, entangled: 0 }),
  );
}

/** Double buffering: the alternate is made once, then reset and reused by every render. */
export function createWorkInProgress(mirror: Mirror, current: Fiber, props = current.props): Fiber {
  let fiber = current.alternate;
  if (!fiber) {
    const id = fiberId(placeOfFiber(current.id), 1);
    fiber = mirror.watch(blankFiber(id, current.tag, current.component, current.queue));
    fiber.retries = current.retries;
    fiber.alternate = current;
    current.alternate = fiber;
  }
  fiber.props = props;
  fiber.flags = fiber.subtreeFlags = 0;
  fiber.deletions = fiber.waitsFor = null;
  // Until the fiber is begun, it shares its children with the current tree.
  fiber.child = current.child;
  fiber.sibling = current.sibling;
  fiber.work = current.work;
  fiber.childWork = current.childWork;
  fiber.state = current.state;
  fiber.baseState = current.baseState;
  fiber.baseQueue = current.baseQueue;
  fiber.nextUpdate = current.nextUpdate;
  fiber.hidden = current.hidden;
  fiber.hiddenWork = current.hiddenWork;
  return fiber;
}

export function childrenOf(parent: Fiber | null): Fiber[] {
  const children: Fiber[] = [];
  for (let child = parent?.child; child; child = child.sibling) children.push(child);
  return children;
}

/** Links fibers as a parent's children, and returns the first. */
export function adopt(parent: Fiber, children: readonly Fiber[]): Fiber | null {
  children.forEach((child, index) => {
    child.return = parent;
    child.sibling = children[index + 1] ?? null;
  });
  return (parent.child = children[0] ?? null);
}

/** The `return` chain above a fiber, nearest first. */
export function* ancestorsOf(fiber: Fiber): Generator<Fiber> {
  for (let parent = fiber.return; parent; parent = parent.return) yield parent;
}
