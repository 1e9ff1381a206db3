import type { Handle, Scheduler } from '../../scheduler/api.ts';
import type { World } from '../fiber/reconciler.ts';
import type { UpdateKind } from '../scenario.ts';
import type { Work } from '../steps.ts';
import { scheduleTask } from './model.ts';

/** Stands where a task's handle would: synchronous work has none, and cannot be cancelled. */
export const SYNC_HANDLE: Handle = { id: -1 };

/** 16.13 and 17 queue synchronous renders themselves, with an immediate task as a backstop. */
export interface SyncQueue {
  readonly add: (work: Work, render: () => void) => Handle;
  readonly flush: () => void;
  readonly finishEvent: (kind: UpdateKind) => void;
  readonly cancel: (task: Handle) => void;
}

export function createSyncQueue({ recorder }: World, scheduler: Scheduler): SyncQueue {
  const renders: (() => void)[] = [];
  let backstop: Handle | null = null;
  let flushing = false;

  function run(): void {
    if (flushing) return;
    flushing = true;
    // A render may add to the queue, and the loop sees that.
    for (const render of renders) render();
    renders.length = 0;
    flushing = false;
  }

  function flush(): void {
    if (backstop) scheduler.cancelCallback(backstop);
    backstop = null;
    run();
  }

  return {
    flush,
    add(work, render) {
      if (renders.push(render) === 1)
        backstop = scheduleTask(scheduler, 'sync-queue', 'immediate', run);
      recorder.step({ kind: 'sync-work', job: backstop?.id ?? SYNC_HANDLE.id, work });
      return SYNC_HANDLE;
    },
    finishEvent(kind) {
      if (kind === 'sync' || kind === 'discrete') flush();
    },
    cancel(task) {
      if (task !== SYNC_HANDLE) scheduler.cancelCallback(task);
    },
  };
}
