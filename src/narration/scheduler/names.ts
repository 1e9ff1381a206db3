import { at } from '../../engine/arrays.ts';
import type { HeapName } from '../../engine/heap/steps.ts';
import { TIMEOUTS } from '../../engine/scheduler/priority.ts';
import { priorityOf, type SchedulerScenario } from '../../engine/scheduler/scenario.ts';
import type { Job } from '../../engine/scheduler/state.ts';
import type { Words } from '../catalogue.ts';
import { formatNumber, type Mention } from '../sentence.ts';

export function mentionTask({ tasks }: SchedulerScenario, owner: number): Mention {
  const task = at(tasks, owner);
  return { text: task.name, tone: priorityOf(task) };
}

/** The time by which a heap orders a job. */
export function sortTime(job: Job, heap: HeapName): number {
  return heap === 'queue' ? job.expirationTime : job.startTime;
}

/** The same, or null for an expiry so far off that it is better called "never". */
export function shownTime(job: Job, heap: HeapName): number | null {
  const time = sortTime(job, heap);
  return time - job.startTime > TIMEOUTS.idle - 1 ? null : time;
}

export function jobKeyText(job: Job, heap: HeapName, words: Words<'scheduler'>): string {
  const time = shownTime(job, heap);
  return time === null ? words.scheduler.never : formatNumber(time);
}

export function duration(milliseconds: number, words: Words<'scheduler'>): string {
  return words.scheduler.ms(formatNumber(milliseconds));
}
