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

/** Spelled out, since it runs at every step. */
function isSameMarks(a: RootMarks, b: RootMarks): boolean {
  return (
    a.pending === b.pending &&
    a.suspended === b.suspended &&
    a.pinged === b.pinged &&
    a.expired === b.expired
  );
}

/** Copies into the trace whatever changes in fibers and the root, so the algorithms need not. */
export interface Mirror {
  /** Reports those changes ahead of each step. */
  readonly recorder: Recorder<UpdatesEntry>;
  readonly root: RootMarks;
  /** How many steps have been reported. */
  readonly steps: () => number;
  readonly watch: (fiber: Fiber) => Fiber;
  /** Sends the changes so far somewhere other than the trace. */
  readonly drain: (report: (change: UpdatesEntry) => void) => void;
}

type FieldValue = Fiber[keyof FiberRecord];

/** A fiber whose recorded fields are accessors, which note each write. A Proxy is far slower. */
class WatchedFiber {
  declare readonly id: number;
  readonly values: FieldValue[] = FIBER_FIELDS.map(() => null);
  /** A bit for each field written since the last report. */
  written = 0;
  /** What the trace has for each field; null until it knows of the fiber. */
  reported: unknown[] | null = null;
  readonly touched: WatchedFiber[];

  constructor(touched: WatchedFiber[]) {
    this.touched = touched;
  }
}

FIBER_FIELDS.forEach((field, index) =>
  Object.defineProperty(WatchedFiber.prototype, field, {
    get(this: WatchedFiber) {
      return this.values[index];
    },
    set(this: WatchedFiber, value: FieldValue) {
      if (this.values[index] === value) return;
      if (this.written === 0) this.touched.push(this);
      this.written |= 1 << index;
      this.values[index] = value;
    },
  }),
);

function recorded(field: keyof FiberRecord, value: FieldValue): FiberRecord[keyof FiberRecord] {
  if (value === null) return BLANK_FIBER[field];
  return typeof value === 'object' && 'id' in value ? value.id : value;
}

function reportFiber(fiber: WatchedFiber, report: (change: UpdatesEntry) => void): void {
  if (!fiber.reported) report({ kind: 'fiber-born', fiber: fiber.id });
  const reported = (fiber.reported ??= Object.values(BLANK_FIBER));
  FIBER_FIELDS.forEach((field, index) => {
    if (!(fiber.written & (1 << index))) return;
    const value = recorded(field, fiber.values[index] ?? null);
    if (value === reported[index]) return;
    reported[index] = value;
    report({ kind: 'fiber-field', slot: fiber.id * FIBER_FIELDS.length + index, value });
  });
}

export function createMirror(trace: Recorder<UpdatesEntry>): Mirror {
  const root = blankRootMarks();
  const reportedRoot = blankRootMarks();
  // A place that is mounted anew reuses its ids. Only the newest holder of one is reported.
  const holders = new Map<number, WatchedFiber>();
  const touched: WatchedFiber[] = [];
  let steps = 0;

  function drain(report: (change: UpdatesEntry) => void): void {
    for (let fiber; (fiber = touched.pop()); fiber.written = 0) {
      if (holders.get(fiber.id) === fiber) reportFiber(fiber, report);
    }
    if (isSameMarks(root, reportedRoot)) return;
    for (const field of ROOT_FIELDS) {
      if (root[field] === reportedRoot[field]) continue;
      report({ kind: 'root-field', field, value: (reportedRoot[field] = root[field]) });
    }
  }

  return {
    root,
    drain,
    steps: () => steps,
    watch(fiber) {
      const watched = Object.assign(new WatchedFiber(touched), fiber);
      holders.set(fiber.id, watched);
      return watched;
    },
    recorder: {
      ...trace,
      step(entry) {
        drain(trace.change);
        trace.step(entry);
        steps++;
      },
    },
  };
}
