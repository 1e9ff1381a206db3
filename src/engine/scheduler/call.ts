import type { Recorder } from '../trace/recorder.ts';
import type { Callback } from './api.ts';
import type { SchedulerStep } from './steps.ts';

/** Calls a job's callback, and reports how it ends. Returns its continuation, if it leaves one. */
export function callJob(
  recorder: Recorder<SchedulerStep>,
  job: number,
  expired: boolean,
  callback: Callback,
): Callback | null {
  recorder.step({ kind: 'call', job, expired });
  let result: ReturnType<Callback>;
  try {
    result = callback(expired);
  } catch (error) {
    recorder.step({ kind: 'throw', job });
    throw error;
  }
  const continuation = typeof result === 'function' ? result : null;
  recorder.step({ kind: 'return', job, continues: continuation !== null });
  return continuation;
}
