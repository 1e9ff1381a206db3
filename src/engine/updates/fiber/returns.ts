import { ancestorsOf, childrenOf, type Fiber } from './fiber.ts';
import { FLAGS } from './flags.ts';

function repairBelow(parent: Fiber, entersHidden: boolean): void {
  for (const child of childrenOf(parent)) {
    child.return = parent;
    if (entersHidden || !child.hidden) repairBelow(child, entersHidden);
  }
}

/**
 * A `return` may point at either copy of the parent, and the commit's walks set it to the copy that
 * they came from. In 16.13 that matters: only one copy of a hidden child leads through the fragment
 * that hides it, and an update that takes the other way up is not noticed.
 */
export function repairReturns(fiber: Fiber): void {
  const getsFallback = fiber.hidden && fiber.alternate?.hidden === false;
  if (getsFallback || fiber.flags & FLAGS.Placement) {
    // An insertion searches all that follows it for something to go in front of.
    for (const { sibling } of [fiber, ...ancestorsOf(fiber)]) {
      for (let next = sibling; next; next = next.sibling) repairBelow(next, true);
    }
  }
  // Hiding or showing content walks all of it.
  if (fiber.tag === 'suspense' && fiber.flags & FLAGS.Update) {
    repairBelow((fiber.hidden && fiber.child) || fiber, false);
  }
}
