import type { World } from '../fiber/reconciler.ts';
import type { RootMarks } from '../mirror.ts';
import type { UpdateKind } from '../scenario.ts';
import type { Work } from '../steps.ts';
import { groupOf, GROUPS_17, LANE_GROUPS, type LaneGroup } from './lane-groups.ts';
import { bitOf, candidateLanes, mostUrgentLane } from './lanes.ts';

const { Sync, InputDiscrete, InputContinuous, Default, Transition, Retry, Idle } = GROUPS_17;

/** The groups that an update tries in turn, and the one it settles for when all are taken. */
const SEARCHES: Readonly<
  Record<UpdateKind | 'retry', { tries: readonly LaneGroup[]; last: LaneGroup }>
> = {
  sync: { tries: [], last: Sync },
  discrete: { tries: [InputDiscrete, InputContinuous, Default, Transition], last: Default },
  continuous: { tries: [InputContinuous, Default, Transition], last: Default },
  default: { tries: [Default, Transition], last: Default },
  // The search among transition lanes looks at a set that is always empty, so it finds the first.
  transition: { tries: [], last: Transition },
  retry: { tries: [Retry], last: Retry },
  idle: { tries: [Idle], last: Idle },
};

/** Finds a lane outside `taken`, the lanes of the current or latest render. */
export function findLane({ recorder }: World, kind: UpdateKind | 'retry', taken: Work): Work {
  const { tries, last } = SEARCHES[kind];
  for (const { name, lanes } of tries) {
    if (lanes & ~taken) return mostUrgentLane(lanes & ~taken);
    recorder.step({ kind: 'lanes-taken', group: name, taken });
  }
  return mostUrgentLane(last.lanes);
}

/** What to render next, and the group whose priority that has. */
export function nextLanes(
  root: RootMarks,
  inProgress: Work,
): { lanes: Work; group: LaneGroup } | null {
  const candidates = candidateLanes(root);
  const ready = root.expired || candidates & ~root.suspended || candidates & root.pinged;
  if (root.pending === 0 || ready === 0) return null;
  const group = root.expired ? Sync : groupOf(LANE_GROUPS[17], ready);
  // Everything at least as urgent comes along, even if it is suspended.
  const lanes = root.pending & (2 ** (bitOf(root.expired || ready & group.lanes) + 1) - 1);

  if (inProgress !== 0 && inProgress !== lanes && (inProgress & root.suspended) === 0) {
    const current = groupOf(LANE_GROUPS[17], inProgress);
    const isMoreUrgent = group.lanes < current.lanes;
    if (!isMoreUrgent) return { lanes: inProgress, group: current };
  }
  return { lanes, group };
}
