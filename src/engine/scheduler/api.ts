import type { Host } from '../host/host.ts';
import type { Recorder } from '../trace/recorder.ts';
import type { Priority, PriorityContext } from './priority.ts';
import type { SchedulerStep } from './steps.ts';

/** A callback with work left returns the function that will continue it. */
export type Callback = (didTimeout: boolean) => Callback | null | undefined | void;

export interface ScheduleOptions {
  readonly delay?: number | undefined;
  readonly timeout?: number | undefined;
  /** Whose callback this is, for the trace. It has no effect on scheduling. */
  readonly owner?: number | undefined;
}

export interface Handle {
  /** Counts up from 0 with each call of `scheduleCallback`. */
  readonly id: number;
}

/** What every generation can be asked to do. One that lacks a feature ignores the request. */
export interface TaskScheduler<TaskHandle = Handle> {
  scheduleCallback(priority: Priority, callback: Callback, options?: ScheduleOptions): TaskHandle;
  cancelCallback(handle: TaskHandle): void;
  shouldYield(): boolean;
  requestPaint(): void;
  forceFrameRate(framesPerSecond: number): void;
}

/** The whole API, as it is from 16.9 on. */
export interface Scheduler extends TaskScheduler, PriorityContext {}

/** How a scheduler gets its next turn. */
export type Transport = 'message-channel' | 'set-timeout';

export interface Environment {
  readonly host: Host;
  readonly recorder: Recorder<SchedulerStep>;
  readonly transport?: Transport | undefined;
}
