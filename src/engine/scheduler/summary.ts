import { at } from '../arrays.ts';
import type { SchedulerRun } from './lab.ts';

/** One call of a callback, with the release's own structures as it starts. */
export interface CallSummary {
  readonly task: string;
  readonly start: number;
  readonly end: number;
  readonly slice: number;
  readonly expired: boolean;
  readonly queue: string[];
  readonly timers: string[];
}

/** Yields one call at a time: together they can hold the square of the number of tasks. */
export function* summarizeCalls({
  scenario,
  trace,
  outline,
}: SchedulerRun): Generator<CallSummary> {
  let count = 0;
  for (const { step, state } of trace.walk()) {
    if (step?.kind !== 'call') continue;
    const { jobs, queue, timers } = state.scheduler;
    const nameOf = (job: number): string => at(scenario.tasks, at(jobs, job).owner).name;
    const { start, end, slice, expired } = at(outline.calls, count++);
    const task = nameOf(step.job);
    yield {
      task,
      start,
      end,
      slice,
      expired,
      queue: queue.map(nameOf),
      timers: timers.map(nameOf),
    };
  }
}
