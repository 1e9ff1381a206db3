import { countWhile } from '../../arrays.ts';
import { Refusal } from '../../limits.ts';
import type { QueueOutcome } from '../steps.ts';
import type { Fiber, KeptUpdate, Text, Update } from './fiber.ts';
import type { Reconciler, World } from './reconciler.ts';

/** A state only grows, and each render reads it whole. */
const LONGEST_STATE = 25_000;

/** Forgets the updates that a commit has dealt with, and returns the rest. */
export function pendingUpdates({ queue: { updates }, nextUpdate }: Fiber): readonly Update[] {
  updates.splice(
    0,
    countWhile(updates, ({ id }) => id < nextUpdate),
  );
  return updates;
}

/** Reports what becomes of an update, and returns the state after it. */
export function processUpdate(
  world: World,
  fiber: Fiber,
  update: Update,
  before: Text,
  outcome: QueueOutcome,
): Text {
  const from = update.eagerBase ?? before;
  const text =
    outcome === 'skipped'
      ? before
      : { id: ++world.counts.texts, value: from.value + update.append };
  if (text.value.length > LONGEST_STATE) {
    throw new Refusal({ code: 'unsupported', feature: 'state-too-long' });
  }
  world.recorder.step({
    kind: 'process-update',
    fiber: fiber.id,
    update: update.id,
    outcome,
    from: from.id,
    text: text.id,
  });
  return text;
}

/**
 * Works out a component's state from the updates that this render takes. From the first one that
 * it skips, all stay in the queue, so that a later render applies them again in their first order.
 */
export function processQueue(reconciler: Reconciler, fiber: Fiber): void {
  const { rules, render } = reconciler;
  const pending = pendingUpdates(fiber);
  const entries = (fiber.baseQueue ?? []).concat(
    pending.map((update) => ({ update, rebased: false })),
  );
  if (entries.length === 0) {
    fiber.queue.entangled = 0;
    return;
  }

  const kept: KeptUpdate[] = [];
  let state = fiber.baseState;
  let baseState = state;
  for (const entry of entries) {
    const { update, rebased } = entry;
    const overruled = update.id >= fiber.nextUpdate ? rules.takesPending?.(update) : undefined;
    const taken = rebased || (overruled ?? rules.includes(render.subtreeWork, update.work));
    if (!taken) {
      kept.push(entry);
      fiber.work = rules.merge(fiber.work, update.work);
      render.skipped = rules.merge(render.skipped, update.work);
      processUpdate(reconciler, fiber, update, state, 'skipped');
      continue;
    }
    const keeps = kept.length > 0;
    if (keeps) kept.push(rebased ? entry : { update, rebased: true });
    if (!rebased) rules.onApply?.(update);
    state = processUpdate(
      reconciler,
      fiber,
      update,
      state,
      keeps ? 'rebased' : rebased ? 'replayed' : 'applied',
    );
    if (!keeps) baseState = state;
  }

  fiber.state = fiber.queue.lastRendered = state;
  fiber.baseState = baseState;
  fiber.baseQueue = kept.length > 0 ? kept : null;
  fiber.nextUpdate = (pending.at(-1)?.id ?? fiber.nextUpdate - 1) + 1;
}
