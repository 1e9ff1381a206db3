import type { Priority } from '../../scheduler/priority.ts';
import type { Work } from '../steps.ts';

export const LANE_COUNT = 31;

export type GroupName =
  | 'Sync'
  | 'SyncBatched'
  | 'InputDiscrete'
  | 'InputContinuous'
  | 'Default'
  | 'Transition'
  | 'Retry'
  | 'Idle'
  | 'Offscreen';

/** Neighbouring lanes that serve one purpose. The lower its bits, the more urgent a group is. */
export interface LaneGroup {
  readonly name: GroupName;
  readonly lanes: Work;
  /** How long its work may wait before it expires; null for ever. */
  readonly timeout: number | null;
  /** The priority of its task; null where it gets no task. */
  readonly priority: Priority | null;
  /** 17 ranks groups by a number of their own. */
  readonly lanePriority?: number;
}

function bits(first: number, last = first): Work {
  return 2 ** (last + 1) - 2 ** first;
}

export const GROUPS_17 = {
  Sync: { name: 'Sync', lanes: bits(0), timeout: 250, priority: 'immediate', lanePriority: 15 },
  SyncBatched: {
    name: 'SyncBatched',
    lanes: bits(1),
    timeout: 250,
    priority: 'immediate',
    lanePriority: 14,
  },
  InputDiscrete: {
    name: 'InputDiscrete',
    lanes: bits(3, 4),
    timeout: 250,
    priority: 'user-blocking',
    lanePriority: 12,
  },
  InputContinuous: {
    name: 'InputContinuous',
    lanes: bits(6, 7),
    timeout: 250,
    priority: 'user-blocking',
    lanePriority: 10,
  },
  Default: {
    name: 'Default',
    lanes: bits(9, 11),
    timeout: 5000,
    priority: 'normal',
    lanePriority: 8,
  },
  Transition: {
    name: 'Transition',
    lanes: bits(13, 21),
    timeout: 5000,
    priority: 'normal',
    lanePriority: 6,
  },
  Retry: { name: 'Retry', lanes: bits(22, 25), timeout: null, priority: 'normal', lanePriority: 5 },
  Idle: { name: 'Idle', lanes: bits(28, 29), timeout: null, priority: 'idle', lanePriority: 2 },
  Offscreen: {
    name: 'Offscreen',
    lanes: bits(30),
    timeout: null,
    priority: 'idle',
    lanePriority: 1,
  },
} as const satisfies Record<string, LaneGroup>;

export const GROUPS_19 = {
  Sync: { name: 'Sync', lanes: bits(1), timeout: 250, priority: null },
  InputContinuous: {
    name: 'InputContinuous',
    lanes: bits(3),
    timeout: 250,
    priority: 'user-blocking',
  },
  Default: { name: 'Default', lanes: bits(5), timeout: 5000, priority: 'normal' },
  Transition: { name: 'Transition', lanes: bits(8, 17), timeout: 5000, priority: 'normal' },
  Retry: { name: 'Retry', lanes: bits(22, 25), timeout: null, priority: 'normal' },
  Idle: { name: 'Idle', lanes: bits(28), timeout: null, priority: 'idle' },
} as const satisfies Record<string, LaneGroup>;

/** Most urgent first. */
export const LANE_GROUPS: Readonly<Record<'17' | '19', readonly LaneGroup[]>> = {
  '17': Object.values(GROUPS_17),
  '19': Object.values(GROUPS_19),
};

/** The group of the most urgent of some lanes. */
export function groupOf(groups: readonly LaneGroup[], lanes: Work): LaneGroup {
  const group = groups.find((candidate) => candidate.lanes & lanes);
  if (!group) throw new RangeError(`No group holds the lanes ${lanes}`);
  return group;
}
