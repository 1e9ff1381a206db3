import type { Callback, Environment, ScheduleOptions, Scheduler } from '../api.ts';
import { callJob } from '../call.ts';
import { createPriorityContext, TIMEOUTS, type Priority } from '../priority.ts';
import type { YieldReason } from '../steps.ts';
import { createUnslicedTurns } from '../turns.ts';
import { createWakeUps } from '../wake-ups.ts';
import { createFrameLoop } from './frame-loop.ts';
import { insert, unlink, type Ring, type RingNode } from './ring.ts';

interface Job extends RingNode<Job> {
  callback: Callback;
  readonly priority: Priority;
  readonly startTime: number;
  readonly expirationTime: number;
}

/** React 16.9: ready jobs in one sorted ring, delayed jobs in another. */
export function createRingScheduler(environment: Environment): Scheduler {
  const { host, recorder, transport } = environment;
  const queue: Ring<Job> = {
    name: 'queue',
    keyOf: (job) => job.expirationTime,
    first: null,
    recorder,
  };
  const timers: Ring<Job> = { ...queue, name: 'timers', keyOf: (job) => job.startTime };
  const context = createPriorityContext();
  const createTurns = transport === 'set-timeout' ? createUnslicedTurns : createFrameLoop;
  const turns = createTurns(environment, () => wakeUps.whileAwake(workLoop));
  const wakeUps = createWakeUps(environment, {
    hasReadyJob: () => queue.first !== null,
    firstDelayed: () => timers.first,
    advanceTimers,
    requestTurn: turns.request,
  });
  let nextId = 0;
  let currentJob: Job | null = null;

  function scheduleCallback(
    priority: Priority,
    callback: Callback,
    { delay = 0, timeout = TIMEOUTS[priority], owner = -1 }: ScheduleOptions = {},
  ): Job {
    const startTime = host.now() + Math.max(0, delay);
    const times = { startTime, expirationTime: startTime + timeout };
    const job: Job = { id: nextId++, callback, priority, ...times, links: null };
    recorder.step({ kind: 'schedule', job: job.id, owner, priority, ...times });

    if (startTime > host.now()) {
      insert(timers, job);
      wakeUps.jobDelayed(job);
    } else {
      insert(queue, job);
      wakeUps.jobReady();
    }
    return job;
  }

  function workLoop(): YieldReason | null {
    // Only a turn that begins too late looks at expiry. Any other stops at its deadline.
    const beganLate = turns.spent() !== null;
    advanceTimers();
    for (let job; (job = queue.first);) {
      const expired = job.expirationTime <= host.now();
      if (beganLate ? !expired : turns.spent()) return 'time';
      call(job, expired);
      advanceTimers();
    }
    wakeUps.wakeForFirstTimer();
    return null;
  }

  /** A job leaves the ring to run. Its continuation walks back in, ahead of its equals. */
  function call(job: Job, expired: boolean): void {
    unlink(job);
    currentJob = job;
    let continuation: Callback | null;
    try {
      continuation = context.runWithPriority(job.priority, () =>
        callJob(recorder, job.id, expired, job.callback),
      );
    } finally {
      currentJob = null;
    }
    if (!continuation) return;
    job.callback = continuation;
    insert(queue, job, true);
  }

  function advanceTimers(): void {
    for (let job; (job = timers.first) && job.startTime <= host.now();) {
      recorder.step({ kind: 'timer-due', job: job.id });
      unlink(job);
      insert(queue, job);
    }
  }

  return {
    ...context,
    scheduleCallback,
    cancelCallback(job: Job) {
      recorder.step({ kind: 'cancel', job: job.id });
      unlink(job);
    },
    shouldYield() {
      advanceTimers();
      const { first } = queue;
      const urgent = currentJob && first && first.expirationTime < currentJob.expirationTime;
      const reason = urgent ? 'urgent' : turns.spent();
      recorder.step({ kind: 'should-yield', reason });
      return reason !== null;
    },
    requestPaint: turns.requestPaint,
    forceFrameRate: turns.forceFrameRate,
  };
}
