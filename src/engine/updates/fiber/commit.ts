import type { HoldReason, Work } from '../steps.ts';
import { childrenOf, type Fiber } from './fiber.ts';
import { FLAGS } from './flags.ts';
import type { Reconciler } from './reconciler.ts';
import { repairReturns } from './returns.ts';
import { listenForRetry } from './suspense.ts';

/** A wait this short is not worth a timer. */
const SHORTEST_WAIT = 10;

/** The work that the finished tree leaves undone. */
export function remainingWork({ rules, render }: Reconciler): Work {
  return rules.merge(render.root.work, render.root.childWork);
}

function commitDeletion({ recorder }: Reconciler, fiber: Fiber): void {
  recorder.step({ kind: 'effect', fiber: fiber.id, flags: FLAGS.Deletion });
  // Cut off from the root, it can schedule nothing more.
  fiber.return = null;
  if (fiber.alternate) fiber.alternate.return = null;
}

function commitFlags(reconciler: Reconciler, fiber: Fiber): void {
  const flags = fiber.flags & ~FLAGS.ChildDeletion;
  if (flags === 0) return;
  if (!reconciler.rules.offscreen) repairReturns(fiber);
  if (fiber.tag === 'suspense') {
    const restartsThrottle = reconciler.rules.effectList ? fiber.hidden : flags & FLAGS.Visibility;
    if (restartsThrottle) reconciler.lastFallbackTime = reconciler.host.now();
    listenForRetry(reconciler, fiber);
  }
  reconciler.recorder.step({ kind: 'effect', fiber: fiber.id, flags });
}

/** 19 walks the tree, and turns back wherever `subtreeFlags` says there is nothing below. */
function commitSubtree(reconciler: Reconciler, fiber: Fiber): void {
  for (const gone of fiber.deletions ?? []) commitDeletion(reconciler, gone);
  if (fiber.subtreeFlags) for (const child of childrenOf(fiber)) commitSubtree(reconciler, child);
  commitFlags(reconciler, fiber);
}

/** 16.13 and 17 go down the list that was made as the fibers completed. */
function commitList(reconciler: Reconciler): void {
  for (const { fiber, deleted } of reconciler.render.effects) {
    if (deleted) commitDeletion(reconciler, fiber);
    else commitFlags(reconciler, fiber);
  }
}

/** Carries out the finished tree's effects, then makes it the current tree. It cannot be paused. */
export function commitTree(reconciler: Reconciler, updateRoot: () => void): void {
  const { rules, render, recorder, mirror } = reconciler;
  reconciler.commitTimer = null;
  if (rules.effectList) commitList(reconciler);
  else commitSubtree(reconciler, render.root);
  reconciler.current = render.root;
  updateRoot();
  recorder.step({
    kind: 'commit',
    root: render.root.id,
    work: render.work,
    pending: mirror.root.pending,
  });
}

export function reportHold(
  { recorder, render }: Reconciler,
  reason: HoldReason,
  until: number | null = null,
): void {
  recorder.step({ kind: 'hold', work: render.work, reason, until });
}

export function isWorthWaiting(wait: number): boolean {
  return wait > SHORTEST_WAIT;
}

/** Commits after a wait, unless another render starts first. */
export function commitLater(
  reconciler: Reconciler,
  reason: HoldReason,
  wait: number,
  commit: () => void,
): void {
  reconciler.commitTimer = reconciler.host.setTimeout(commit, wait);
  reportHold(reconciler, reason, reconciler.host.now() + wait);
}
