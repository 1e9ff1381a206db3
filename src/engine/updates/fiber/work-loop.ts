import { isSliced, type RenderMode, type Work } from '../steps.ts';
import { beginWork } from './begin.ts';
import { completeWork } from './complete.ts';
import { createWorkInProgress, type Fiber } from './fiber.ts';
import { newRender, type Reconciler } from './reconciler.ts';

/** Throws away any tree that is unfinished or waits for its commit, and goes back to the root. */
export function prepareFreshStack(reconciler: Reconciler, work: Work, subtreeWork = work): void {
  const { render, recorder, commitTimer } = reconciler;
  if (render.started && (render.cursor || commitTimer !== null)) {
    recorder.step({ kind: 'interrupt', work: render.work, by: work === render.work ? 0 : work });
  }
  if (commitTimer !== null) reconciler.host.cancel(commitTimer);
  reconciler.commitTimer = null;
  reconciler.render = newRender(
    createWorkInProgress(reconciler.mirror, reconciler.current),
    work,
    subtreeWork,
  );
}

/** Whether rendering this work would carry on with the tree in progress. */
export function canResume({ render }: Reconciler, work: Work): boolean {
  return render.active && render.work === work;
}

/** Begins a fiber; with nothing to do below it, completes upwards until there is a sibling. */
function performUnitOfWork(reconciler: Reconciler, fiber: Fiber): Fiber | null {
  const child = beginWork(reconciler, fiber);
  if (child) return child;
  for (let done: Fiber | null = fiber; done; done = done.return) {
    completeWork(reconciler, done);
    if (done.sibling) return done.sibling;
  }
  return null;
}

/**
 * The work loop of every release. All that it must remember is the cursor, so it can stop between
 * any two fibers. Returns whether the tree is finished.
 */
export function workLoop(
  reconciler: Reconciler,
  mode: RenderMode,
  shouldStop?: () => boolean,
): boolean {
  const { render, recorder } = reconciler;
  if (!render.started) recorder.step({ kind: 'render-start', work: render.work, mode });
  else if (render.cursor) recorder.step({ kind: 'render-resume', fiber: render.cursor.id, mode });
  render.started = true;

  while (render.cursor && !shouldStop?.())
    render.cursor = performUnitOfWork(reconciler, render.cursor);

  if (render.cursor)
    recorder.step({ kind: 'render-pause', fiber: render.cursor.id, suspended: !isSliced(mode) });
  else render.active = false;
  return !render.active;
}
