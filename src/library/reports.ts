import { describeHeap, heapStats } from '../engine/heap/describe.ts';
import { summarizeOperations, type OperationSummary } from '../engine/heap/summary.ts';
import { describeScheduler, schedulerStats } from '../engine/scheduler/describe.ts';
import { summarizeCalls, type CallSummary } from '../engine/scheduler/summary.ts';
import { describeUpdates, updatesStats } from '../engine/updates/describe.ts';
import { summarizeUpdates, type LogEntry } from '../engine/updates/summary.ts';
import { byLab, type ScenarioRun } from '../scenario/run.ts';

/** What a run comes to, as the scenario format defines it for each lab. */
export interface Summaries {
  readonly heap: { readonly results: OperationSummary[] };
  readonly scheduler: { readonly runs: CallSummary[] };
  readonly updates: { readonly log: LogEntry[] };
}

type SummaryOf<Run extends ScenarioRun> = Summaries[Run['scenario']['lab']];

/** The summary's one field, and its entries one at a time: together they can fill gigabytes. */
export function streamSummary(run: ScenarioRun): readonly [string, Iterable<object>] {
  return byLab<readonly [string, Iterable<object>]>(run, {
    heap: (heap) => ['results', summarizeOperations(heap)],
    scheduler: (scheduler) => ['runs', summarizeCalls(scheduler)],
    updates: (updates) => ['log', summarizeUpdates(updates)],
  });
}

/** One entry for each operation, for each call of a callback, or for each render and commit. */
export function summarize<Run extends ScenarioRun>(run: Run): SummaryOf<Run> {
  const [field, entries] = streamSummary(run);
  return { [field]: [...entries] } as unknown as SummaryOf<Run>;
}

/** Counters for a whole run: `steps`, `comparisons`, `swaps`, and those of its lab. */
export function statsOf(run: ScenarioRun): Record<string, number> {
  return byLab<Record<string, number>>(run, {
    heap: (heap) => ({ ...heapStats(heap) }),
    scheduler: (scheduler) => ({ ...schedulerStats(scheduler) }),
    updates: updatesStats,
  });
}

/** The snapshot at a step as plain JSON, with names and keys in place of the engine's ids. */
export function describeStep(run: ScenarioRun, step: number): Record<string, unknown> {
  return byLab(run, {
    heap: (heap) => describeHeap(heap, heap.trace.snapshotAt(step)),
    scheduler: (scheduler) => describeScheduler(scheduler, scheduler.trace.snapshotAt(step)),
    updates: (updates) => describeUpdates(updates, updates.trace.snapshotAt(step)),
  });
}
