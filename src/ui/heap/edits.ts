import type { HeapOperation, HeapScenario } from '../../engine/heap/scenario.ts';
import type { LabView } from '../labs/lab-view.ts';
import { edit, latestScenario, type EditOptions } from '../store/session.ts';

export function latestHeap(): HeapScenario {
  const scenario = latestScenario();
  return scenario.lab === 'heap' ? scenario : { version: 1, lab: 'heap', operations: [] };
}

/** Lands on the first step of an operation, or on the last step if there is no such operation. */
export function startOf(operation: number): (view: LabView) => number {
  return ({ run: { outline }, length }) =>
    ('operations' in outline ? outline.operations[operation]?.firstStep : undefined) ?? length;
}

/** Adds operations, by default at the end, and plays them at once. */
export function addOperations(
  added: readonly HeapOperation[],
  options: Pick<EditOptions, 'onProblem'> = {},
  position: number = latestHeap().operations.length,
): Promise<boolean> {
  const scenario = latestHeap();
  const { operations: old } = scenario;
  const operations = old.slice(0, position).concat(added, old.slice(position));
  return edit({ ...scenario, operations }, { ...options, step: startOf(position), play: true });
}

/** Keeps the heap's options, and nothing else of the scenario. */
export function startOver(
  operations: readonly HeapOperation[],
  options: EditOptions = {},
): Promise<boolean> {
  const { title: _title, notes: _notes, stepNotes: _stepNotes, ...kept } = latestHeap();
  return edit({ ...kept, operations }, { step: 0, ...options, fresh: true });
}
