import type { Recorder } from '../trace/recorder.ts';
import type { Fiber, KeptUpdate } from './fiber/fiber.ts';
import { NO_FIBER } from './ids.ts';
import type { UpdatesEntry, Work } from './steps.ts';

/** A fiber as the trace knows it: other fibers and states appear as their numbers. */
export interface FiberRecord {
  readonly child: number;
  readonly sibling: number;
  readonly return: number;
  readonly alternate: number;
  readonly work: Work;
  readonly childWork: Work;
  readonly flags: number;
  readonly subtreeFlags: number;
  readonly state: number;
  readonly baseState: number;
  readonly baseQueue: readonly KeptUpdate[] | null;
  readonly nextUpdate: number;
  readonly hidden: boolean;
}

export const BLANK_FIBER: FiberRecord = {
  child: NO_FIBER,
  sibling: NO_FIBER,
  return: NO_FIBER,
  alternate: NO_FIBER,
  work: 0,
  childWork: 0,
  flags: 0,
  subtreeFlags: 0,
  state: 0,
  baseState: 0,
  baseQueue: null,
  nextUpdate: 0,
  hidden: false,
};

/** A change names a fiber and a field in one number: `fiber * FIBER_FIELDS.length + field`. */
export const FIBER_FIELDS = Object.keys(BLANK_FIBER) as (keyof FiberRecord)[];

/** The root's account of its work. In 16.13 each is one expiration time. */
export interface RootMarks {
  pending: Work;
  suspended: Work;
  pinged: Work;
  expired: Work;
}

export function blankRootMarks(): RootMarks {
  return { pending: 0, suspended: 0, pinged: 0, expired: 0 };
}

const ROOT_FIELDS = Object.keys(blankRootMarks()) as (keyof RootMarks)[];

/** Copies into the trace whatever changes in fibers and the root, so the algorithms need not. */
export interface Mirror {
  /** Reports those changes ahead of each step. */
  readonly recorder: Recorder<UpdatesEntry>;
  readonly root: RootMarks;
  readonly watch: (fiber: Fiber) => Fiber;
  /** Sends the changes so far somewhere other than the trace. */
  readonly drain: (report: (change: UpdatesEntry) => void) => void;
}

function recordOf(fiber: Fiber): FiberRecord {
  return {
    child: fiber.child?.id ?? NO_FIBER,
    sibling: fiber.sibling?.id ?? NO_FIBER,
    return: fiber.return?.id ?? NO_FIBER,
    alternate: fiber.alternate?.id ?? NO_FIBER,
    work: fiber.work,
    childWork: fiber.childWork,
    flags: fiber.flags,
    subtreeFlags: fiber.subtreeFlags,
    state: fiber.state.id,
    baseState: fiber.baseState.id,
    baseQueue: fiber.baseQueue,
    nextUpdate: fiber.nextUpdate,
    hidden: fiber.hidden,
  };
}

export function createMirror(trace: Recorder<UpdatesEntry>): Mirror {
  const root = blankRootMarks();
  const reportedRoot = blankRootMarks();
  // A place that is mounted anew reuses its ids. Only the newest holder of one is reported.
  const holders = new Map<number, { fiber: Fiber; reported: FiberRecord | null }>();
  const touched = new Set<Fiber>();
  const noticeWrites: ProxyHandler<Fiber> = {
    set(fiber, field: keyof Fiber, value: unknown) {
      if (fiber[field] !== value) {
        (fiber as Record<keyof Fiber, unknown>)[field] = value;
        touched.add(fiber);
      }
      return true;
    },
  };

  function drain(report: (change: UpdatesEntry) => void): void {
    for (const fiber of touched) {
      const holder = holders.get(fiber.id);
      if (holder?.fiber !== fiber) continue;
      if (!holder.reported) report({ kind: 'fiber-born', fiber: fiber.id });
      const before = holder.reported ?? BLANK_FIBER;
      const after = (holder.reported = recordOf(fiber));
      FIBER_FIELDS.forEach((field, index) => {
        if (after[field] === before[field]) return;
        report({
          kind: 'fiber-field',
          slot: fiber.id * FIBER_FIELDS.length + index,
          value: after[field],
        });
      });
    }
    touched.clear();
    for (const field of ROOT_FIELDS) {
      if (root[field] === reportedRoot[field]) continue;
      report({ kind: 'root-field', field, value: (reportedRoot[field] = root[field]) });
    }
  }

  return {
    root,
    drain,
    watch(fiber) {
      holders.set(fiber.id, { fiber, reported: null });
      touched.add(fiber);
      return new Proxy(fiber, noticeWrites);
    },
    recorder: {
      ...trace,
      step(entry) {
        drain(trace.change);
        trace.step(entry);
      },
    },
  };
}
