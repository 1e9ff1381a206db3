import { at } from '../../engine/arrays.ts';
import type { SchedulerRun, SchedulerSnapshot } from '../../engine/scheduler/lab.ts';
import { releaseOf } from '../../engine/scheduler/releases.ts';
import { isDead } from '../../engine/scheduler/state.ts';
import type { Words } from '../../narration/catalogue.ts';
import type { Fact } from '../../narration/narration.ts';
import { duration } from '../../narration/scheduler/names.ts';

const NAMES_LISTED = 2;

export function schedulerFacts(
  { scenario }: SchedulerRun,
  { time, state: { scheduler: state } }: SchedulerSnapshot,
  words: Words<'scheduler' | 'sift'>,
): Fact[] {
  const text = words.scheduler;
  const { jobs, queue, running, slice, operation } = state;
  const nameOf = (id: number): string => at(scenario.tasks, at(jobs, id).owner).name;
  const expired = queue.filter((id) => {
    const job = jobs[id];
    return job && job.expirationTime <= time && !isDead(job);
  });
  const more = expired.length > NAMES_LISTED ? ` +${expired.length - NAMES_LISTED}` : '';
  const { comparisons, swaps } = operation ? state.cost : state.total;
  return [
    { name: text.clock, value: duration(time, words) },
    {
      name: text.running,
      value: running ? nameOf(running.job) : slice ? text.none : text.betweenSlices,
    },
    {
      name: text.expiredTasks,
      value: expired.slice(0, NAMES_LISTED).map(nameOf).join(', ') + more || text.none,
    },
    {
      name: operation ? text.thisOperation[operation] : text.soFar,
      value:
        releaseOf(scenario).design === 'heaps'
          ? words.sift.cost(comparisons, swaps)
          : words.sift.comparisons(comparisons),
    },
  ];
}
