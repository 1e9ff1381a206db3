import { at, countWhile } from '../arrays.ts';
import { componentOfFiber, NO_FIBER, tagOfFiber } from './ids.ts';
import type { UpdatesRun } from './lab.ts';
import { algebraOf } from './models/algebra.ts';
import type { Plan } from './outline.ts';
import { updatesReleaseOf, type UpdateEvent } from './scenario.ts';
import type { Fibers, UpdatesState } from './state.ts';
import type { QueueOutcome } from './steps.ts';

export function updateEventAt({ scenario }: UpdatesRun, index: number): UpdateEvent {
  const event = at(scenario.events, index);
  if (!('update' in event)) throw new RangeError(`Event ${index} is no update`);
  return event;
}

/** The latest task chosen for an update by a given step, while the update was still waiting. */
export function planOf(
  { scenario, outline }: UpdatesRun,
  update: number,
  step: number,
): Plan | null {
  const { work, step: made, endStep } = at(outline.updates, update);
  const { includes } = algebraOf(updatesReleaseOf(scenario));
  const known = countWhile(outline.plans, (plan) => plan.step <= Math.min(step, endStep));
  for (let index = known - 1; index >= 0; index--) {
    const plan = at(outline.plans, index);
    if (plan.step < made) break;
    if (includes(plan.work, work)) return plan;
  }
  return null;
}

export function eventOfUpdate(run: UpdatesRun, update: number): UpdateEvent {
  return updateEventAt(run, at(run.outline.updates, update).event);
}

/** Spells out a state, or just enough of its end to have more than `longest` characters. */
export function textOf(run: UpdatesRun, text: number, longest = Infinity): string {
  const { from, update } = run.outline.texts;
  let value = '';
  for (let id = text; id !== 0 && value.length <= longest; id = at(from, id)) {
    value = eventOfUpdate(run, at(update, id)).append + value;
  }
  return value;
}

export interface TreeEntry {
  readonly fiber: number;
  /** Whether a boundary above it shows its fallback. */
  readonly behindFallback: boolean;
}

/** The fibers under a root fiber, parents first. */
export function fibersUnder(fibers: Fibers, root: number): TreeEntry[] {
  const found: TreeEntry[] = [];
  function walk(fiber: number, behindFallback: boolean): void {
    found.push({ fiber, behindFallback });
    const { child, hidden } = at(fibers, fiber);
    for (let next = child; next !== NO_FIBER; next = at(fibers, next).sibling) {
      walk(next, behindFallback || hidden);
    }
  }
  walk(root, false);
  return found;
}

/** The non-empty states of the current tree, by name. */
export function currentStates(
  run: UpdatesRun,
  { fibers, current }: UpdatesState,
): Record<string, string> {
  const states = fibersUnder(fibers, current)
    .filter(({ fiber }) => tagOfFiber(fiber) === 'component')
    .map(
      ({ fiber }) =>
        [
          at(run.scenario.components, componentOfFiber(fiber)).name,
          textOf(run, at(fibers, fiber).state),
        ] as const,
    );
  return Object.fromEntries(states.filter(([, state]) => state !== ''));
}

export interface QueueEntry {
  readonly update: number;
  readonly status: QueueOutcome | 'pending';
}

/** A current fiber's update queue, with what the render in progress has made of each entry. */
export function queueOf(run: UpdatesRun, state: UpdatesState, fiber: number): QueueEntry[] {
  const { baseQueue, nextUpdate } = at(
    state.batch?.painted[fiber] ? state.batch.painted : state.fibers,
    fiber,
  );
  const entries: QueueEntry[] = (baseQueue ?? []).map(({ update, rebased }) => ({
    update: update.id,
    status: rebased ? 'rebased' : 'skipped',
  }));
  for (let update = nextUpdate; update < state.updateCount; update++) {
    if (at(run.outline.updates, update).component === componentOfFiber(fiber))
      entries.push({ update, status: 'pending' });
  }
  return entries.map(({ update, status }) => ({
    update,
    status: state.outcomes.get(update) ?? status,
  }));
}
