import { mountFiber } from './children.ts';
import { adopt, ancestorsOf, createWorkInProgress, type Fiber } from './fiber.ts';
import { FLAGS } from './flags.ts';
import type { Reconciler } from './reconciler.ts';

/** Whether a boundary is one whose content the user cannot see now. */
export function isUnseen({ tag, alternate }: Fiber): boolean {
  return tag === 'suspense' && (!alternate || alternate.hidden);
}

export function isInsideUnseen(fiber: Fiber): boolean {
  return [...ancestorsOf(fiber)].some(isUnseen);
}

export function enterBoundary({ render }: Reconciler, fiber: Fiber): void {
  render.boundaries.push({ fiber, work: render.subtreeWork });
}

export function leaveBoundary({ render }: Reconciler, fiber: Fiber): void {
  const entered = render.boundaries.at(-1);
  if (entered?.fiber !== fiber) return;
  render.subtreeWork = entered.work;
  render.boundaries.pop();
}

/** Makes `parent`'s only child: a copy of `old`, or a new fiber. */
function onlyChild(
  reconciler: Reconciler,
  parent: Fiber,
  tag: 'content' | 'component',
  old: Fiber | null | undefined,
): Fiber {
  const child = old
    ? createWorkInProgress(reconciler.mirror, old, parent.props)
    : mountFiber(reconciler, tag, parent.component, parent.props);
  if (!old && parent.alternate && tag === 'component') child.flags = FLAGS.Placement;
  adopt(parent, [child]);
  return child;
}

/** A content fiber only passes on its boundary's child. */
export function beginContent(reconciler: Reconciler, content: Fiber): Fiber {
  content.work = 0;
  return onlyChild(reconciler, content, 'component', content.alternate?.child);
}

/** The first pass over a boundary: try its child. */
export function showContent(reconciler: Reconciler, boundary: Fiber): Fiber {
  const { rules, render, recorder } = reconciler;
  const { hidden: wasHidden, alternate: current } = boundary;
  enterBoundary(reconciler, boundary);
  // Updates that were put off with the hidden content are no longer pending on the root.
  render.subtreeWork = rules.merge(render.subtreeWork, boundary.hiddenWork);
  render.included = rules.merge(render.included, render.subtreeWork);
  boundary.hidden = false;
  boundary.hiddenWork = 0;
  // The child that goes is the fallback. The flag stays even if the fallback has to come back.
  if (wasHidden && !rules.effectList) boundary.flags |= FLAGS.ChildDeletion;
  const child = rules.offscreen
    ? onlyChild(reconciler, boundary, 'content', current?.child)
    : onlyChild(
        reconciler,
        boundary,
        'component',
        wasHidden ? current?.child?.child : current?.child,
      );
  recorder.step({ kind: 'boundary', fiber: boundary.id, shows: wasHidden ? 'retry' : 'content' });
  return child;
}

/** The second pass, once its child has thrown: keep the old child, hidden, and show the fallback. */
export function showFallback(reconciler: Reconciler, boundary: Fiber): void {
  const { rules, render, recorder } = reconciler;
  const current = boundary.alternate;
  const oldContent = rules.offscreen || current?.hidden ? current?.child : null;
  const content = onlyChild(reconciler, boundary, 'content', oldContent);
  if (!oldContent && current?.child) adopt(content, [current.child]);
  content.childWork = rules.offscreen
    ? rules.remove(current?.childWork ?? 0, render.subtreeWork)
    : 0;
  boundary.hidden = true;
  boundary.hiddenWork = rules.offscreen
    ? rules.merge(current?.hiddenWork ?? 0, render.subtreeWork)
    : 0;
  boundary.work = 0;
  recorder.step({ kind: 'boundary', fiber: boundary.id, shows: 'fallback' });
}

/** A component has thrown for `name`. Returns its boundary, which must be begun again. */
export function throwToBoundary(reconciler: Reconciler, fiber: Fiber, name: string): Fiber {
  const { rules, render, pings, data } = reconciler;
  const entered = render.boundaries.at(-1);
  if (entered?.fiber.component !== fiber.component) throw new RangeError('No boundary was entered');
  const boundary = entered.fiber;
  boundary.waitsFor = name;
  rules.onThrow?.(boundary);

  const { work } = render;
  const listening = pings.get(name) ?? new Set();
  if (!listening.has(work)) data.whenArrived(name, () => rules.ping(work));
  pings.set(name, listening.add(work));

  leaveBoundary(reconciler, boundary);
  return boundary;
}

/** Once a fallback is on screen, the data's arrival has to schedule a new render. */
export function listenForRetry({ data, rules }: Reconciler, boundary: Fiber): void {
  const name = boundary.waitsFor;
  if (name === null) return;
  boundary.waitsFor = null;
  const retries = (boundary.retries ??= new Set());
  if (retries.has(name)) return;
  retries.add(name);
  data.whenArrived(name, () => {
    retries.delete(name);
    rules.retry(boundary);
  });
}

/** 16.13 and 17 learn how bad a fallback is as its boundary completes. Returns that, if it is new. */
export function judgeFallback(
  { render }: Reconciler,
  boundary: Fiber,
): 'suspended' | 'delayed' | null {
  const wasHidden = boundary.alternate?.hidden ?? false;
  if (boundary.hidden || wasHidden) boundary.flags |= FLAGS.Update;
  if (!boundary.hidden || wasHidden) return null;
  const verdict = !boundary.alternate || isInsideUnseen(boundary) ? 'suspended' : 'delayed';
  if (render.status !== 'delayed') render.status = verdict;
  return verdict;
}

const NOTICEABLE_DELAYS = [120, 480, 1080, 1920, 3000, 4320];
const LONG_DELAY_STEP = 1960;

/** How much longer a wait of `elapsed` ms can get before a person would notice the difference. */
export function unnoticedDelay(elapsed: number): number {
  const next = NOTICEABLE_DELAYS.find((delay) => elapsed < delay);
  return (next ?? Math.ceil(elapsed / LONG_DELAY_STEP) * LONG_DELAY_STEP) - elapsed;
}
