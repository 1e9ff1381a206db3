import type { WorkAlgebra, World } from '../fiber/reconciler.ts';
import type { RootMarks } from '../mirror.ts';
import type { Work } from '../steps.ts';
import { groupOf, type LaneGroup } from './lane-groups.ts';

/** Lanes are sets, so a render can take any work and leave any other. */
export const LANE_ALGEBRA: WorkAlgebra = {
  merge: (a, b) => a | b,
  includes: (rendering, work) => (rendering & work) !== 0,
  remove: (work, rendered) => work & ~rendered,
};

export const NON_IDLE_LANES = 2 ** 27 - 1;

/** The lowest bit. */
export function mostUrgentLane(lanes: Work): Work {
  return lanes & -lanes;
}

/** The number of the highest bit. */
export function bitOf(lanes: Work): number {
  return 31 - Math.clz32(lanes);
}

export function eachLane(lanes: Work): Work[] {
  const found: Work[] = [];
  for (let left = lanes; left !== 0; left &= left - 1) found.push(mostUrgentLane(left));
  return found;
}

export function isWithin(lanes: Work, set: Work): boolean {
  return (lanes & set) === lanes;
}

/** The lanes to choose from: idle ones only when nothing else is pending, suspended or not. */
export function candidateLanes({ pending }: RootMarks): Work {
  return pending & NON_IDLE_LANES || pending;
}

/** What 17 and 19 do alike with the lanes on a root. */
export interface LaneBook {
  /** Gives each waiting lane a deadline, and expires those that are past theirs. */
  readonly markStarved: (now: number) => void;
  readonly markSuspended: (lanes: Work) => void;
  readonly markPinged: (lanes: Work) => void;
  readonly markFinished: (remaining: Work) => void;
}

export function createLaneBook(
  { mirror, recorder }: World,
  groups: readonly LaneGroup[],
): LaneBook {
  const { root } = mirror;
  const deadlines = new Map<Work, number>();

  function forgetDeadlines(lanes: Work): void {
    for (const lane of eachLane(lanes)) {
      if (deadlines.delete(lane))
        recorder.change({ kind: 'lane-deadline', bit: bitOf(lane), at: null });
    }
  }

  return {
    markStarved(now) {
      let starved = 0;
      for (const lane of eachLane(root.pending)) {
        const deadline = deadlines.get(lane);
        const { timeout } = groupOf(groups, lane);
        const waitsOnData = lane & root.suspended & ~root.pinged;
        if (deadline !== undefined) {
          if (deadline <= now) starved |= lane & ~root.expired;
        } else if (timeout !== null && !waitsOnData) {
          deadlines.set(lane, now + timeout);
          recorder.change({ kind: 'lane-deadline', bit: bitOf(lane), at: now + timeout });
        }
      }
      root.expired |= starved;
      if (starved !== 0) recorder.step({ kind: 'work-expires', work: starved });
    },
    markSuspended(lanes) {
      root.suspended |= lanes;
      root.pinged &= ~lanes;
      forgetDeadlines(lanes);
    },
    markPinged(lanes) {
      root.pinged |= root.suspended & lanes;
      if (root.pending & lanes) recorder.step({ kind: 'ping', work: lanes });
    },
    markFinished(remaining) {
      forgetDeadlines(root.pending & ~remaining);
      root.pending = remaining;
      root.suspended = root.pinged = 0;
      root.expired &= remaining;
    },
  };
}
