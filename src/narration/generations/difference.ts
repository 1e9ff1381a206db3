import { firstDivergence, type Conduct } from '../../engine/scheduler/difference.ts';
import type { SchedulerRun } from '../../engine/scheduler/lab.ts';
import type { Words } from '../catalogue.ts';
import { mentionTask } from '../scheduler/names.ts';
import type { Sentence } from '../sentence.ts';

/** Where two runs of one scenario first part ways. */
export interface Difference {
  readonly time: number;
  /** The step of each run that shows it. */
  readonly steps: readonly [left: number, right: number];
  readonly sentence: Sentence;
}

function clauseOf(
  { scenario }: SchedulerRun,
  conduct: Conduct,
  words: Words<'compare' | 'scheduler'>,
): Sentence {
  const text = words.compare.conduct;
  const task = mentionTask(scenario, conduct.task);
  switch (conduct.does) {
    case 'run':
      return text.run[conduct.why](task);
    case 'wait':
      return text.wait[conduct.why](task, conduct.until);
    case 'hold':
      return text.hold[conduct.why](task, conduct.until);
    case 'pause':
      if (conduct.why === 'frame') return text.pauseForFrame(task, conduct.after);
      if (conduct.why === 'time') return text.pauseForSlice(task, conduct.after);
      return text.pause(task, words.scheduler.yieldReasons[conduct.why]);
    case 'yield':
      return text.yield(task, words.scheduler.yieldReasons[conduct.why]);
    default:
      return text[conduct.does](task);
  }
}

export function schedulerDifference(
  [left, right]: readonly [SchedulerRun, SchedulerRun],
  names: readonly [string, string],
  words: Words<'compare' | 'scheduler'>,
): Difference | null {
  const divergence = firstDivergence(left, right);
  if (!divergence) return null;
  const {
    time,
    sides: [one, other],
  } = divergence;
  return {
    time,
    steps: [one.step, other.step],
    sentence: words.compare.parting(time, names, [
      clauseOf(left, one.conduct, words),
      clauseOf(right, other.conduct, words),
    ]),
  };
}
