import type { HeapRun } from '../heap/lab.ts';
import type { SchedulerRun } from '../scheduler/lab.ts';
import type { Question } from './question.ts';
import { schedulerQuestions } from './scheduling.ts';
import { heapQuestions } from './sifts.ts';

export type PracticeRun = HeapRun | SchedulerRun;

export function isHeapRun(run: PracticeRun): run is HeapRun {
  return run.scenario.lab === 'heap';
}

/** The first `most` decisions that are still open at step `from`. They are read off the trace. */
export function questionsOf(run: PracticeRun, from = 0, most = Infinity): Question[] {
  const all = isHeapRun(run) ? heapQuestions(run.trace, from) : schedulerQuestions(run.trace, from);
  const questions: Question[] = [];
  for (const question of all) if (questions.push(question) >= most) break;
  return questions;
}
