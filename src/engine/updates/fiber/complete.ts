import { listEffect } from './children.ts';
import { childrenOf, type Fiber } from './fiber.ts';
import type { Reconciler } from './reconciler.ts';
import { leaveBoundary } from './suspense.ts';

/** On the way up, a fiber sums up what is left to do below it, and what the commit must do. */
export function completeWork(reconciler: Reconciler, fiber: Fiber): void {
  const { rules, recorder } = reconciler;
  if (fiber.tag === 'suspense') {
    leaveBoundary(reconciler, fiber);
    rules.onBoundaryComplete(fiber);
  }

  // Children shared with the current tree still carry the flags of an earlier commit.
  const sharesChildren = fiber.alternate?.child === fiber.child;
  let childWork = 0;
  for (const child of childrenOf(fiber)) {
    childWork = rules.merge(childWork, rules.merge(child.work, child.childWork));
    if (rules.effectList) continue;
    child.return = fiber;
    if (!sharesChildren) fiber.subtreeFlags |= child.flags | child.subtreeFlags;
  }
  if (!rules.keepsChildWork?.(fiber)) fiber.childWork = childWork;
  if (fiber.flags !== 0) listEffect(reconciler, fiber);

  // A fiber that bailed out with its whole subtree has had its step already.
  const noteworthy = fiber.tag !== 'content' && (!sharesChildren || fiber.flags !== 0);
  recorder[noteworthy ? 'step' : 'change']({ kind: 'complete', fiber: fiber.id });
}
