import type { SchedulerSnapshot } from '../../engine/scheduler/lab.ts';
import type { Words } from '../catalogue.ts';
import type { Sentence } from '../sentence.ts';

/** Adds to the sentence of a scheduling how long its event had to wait for the thread, if at all. */
export function withInputWait(
  sentence: Sentence,
  { step, state }: SchedulerSnapshot,
  words: Words<'scheduler'>,
): Sentence {
  const { running, host } = state.scheduler;
  if (step?.kind !== 'schedule' || running || host.turn?.source !== 'event') return sentence;
  const wait = host.turn.start - host.turn.due;
  return wait > 0 ? words.scheduler.heldUp(wait, sentence) : sentence;
}

/** How long the browser holds back the `setTimeout(0)` that has just been called. */
export function clampOf({ time, state }: SchedulerSnapshot): number {
  const { waiting } = state.scheduler.host;
  const newest = Math.max(...waiting.map(({ id }) => id));
  const turn = waiting.find(({ id }) => id === newest);
  return turn?.source === 'timer' ? turn.due - time : 0;
}
