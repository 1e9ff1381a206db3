import type { RootMarks } from '../mirror.ts';
import type { Work } from '../steps.ts';
import { groupOf, GROUPS_19, LANE_GROUPS, type LaneGroup } from './lane-groups.ts';
import { candidateLanes, eachLane, mostUrgentLane } from './lanes.ts';

const { Sync, InputContinuous, Default, Transition, Retry } = GROUPS_19;

/** These render together, and are never sliced. */
export const BLOCKING_LANES = Sync.lanes | InputContinuous.lanes | Default.lanes;

export interface Root19 extends RootMarks {
  /** Suspended lanes whose whole tree has been tried, so that all its data is on its way. */
  warm: Work;
  /** For a lane, the others that may not render without it. */
  readonly entanglements: Map<Work, Work>;
}

/** Hands out a group's lanes in rotation. */
export function laneRotation({ lanes }: LaneGroup): () => Work {
  let next = mostUrgentLane(lanes);
  return () => {
    const lane = next;
    next = (next << 1) & lanes || mostUrgentLane(lanes);
    return lane;
  };
}

function firstBatch(lanes: Work): Work {
  if (lanes & BLOCKING_LANES) return lanes & BLOCKING_LANES;
  return groupOf(LANE_GROUPS[19], lanes) === Retry ? lanes & Retry.lanes : mostUrgentLane(lanes);
}

export function nextLanes(root: Root19, inProgress: Work, commitWaits: boolean): Work {
  const candidates = candidateLanes(root);
  const toWarmUp = commitWaits ? 0 : candidates & ~root.warm;
  const ready = candidates & ~root.suspended || candidates & root.pinged || toWarmUp;
  if (ready === 0) return 0;
  const lanes = firstBatch(ready);
  if (inProgress === 0 || inProgress & root.suspended) return lanes;

  const [lane, current] = [mostUrgentLane(lanes), mostUrgentLane(inProgress)];
  // A default update is more urgent than a transition, but not worth throwing its work away for.
  const interrupts = lane < current && !(lane === Default.lanes && current & Transition.lanes);
  return interrupts ? lanes : inProgress;
}

/** Whether all of these lanes are known to wait on data, so that a render can only warm them up. */
export function isPrerendering({ pending, suspended, pinged }: Root19, lanes: Work): boolean {
  return (pending & ~(suspended & ~pinged) & lanes) === 0;
}

export function entangle({ entanglements }: Root19, lanes: Work): void {
  for (const lane of eachLane(lanes))
    entanglements.set(lane, (entanglements.get(lane) ?? 0) | lanes);
  for (const [lane, others] of entanglements)
    if (others & lanes) entanglements.set(lane, others | lanes);
}

export function withEntangled({ entanglements }: Root19, lanes: Work): Work {
  return eachLane(lanes).reduce((all, lane) => all | (entanglements.get(lane) ?? 0), lanes);
}
