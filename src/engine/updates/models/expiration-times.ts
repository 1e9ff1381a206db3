import type { Priority } from '../../scheduler/priority.ts';
import type { WorkAlgebra } from '../fiber/reconciler.ts';
import { DEFAULT_KIND, type UpdateEvent } from '../scenario.ts';
import type { Work } from '../steps.ts';

/** In 16.13 a priority is a time, counted down: the larger the number, the sooner it expires. */
export const SYNC = 2 ** 30 - 1;
export const IDLE = 2;
export const NEVER = 1;
export const TIME_ZERO = SYNC - 2;
export const UNIT_MS = 10;

/** How long an update may wait, and the size of the bucket that its deadline is rounded up into. */
export interface Patience {
  readonly timeout: number;
  readonly bucket: number;
}

const USER_BLOCKING: Patience = { timeout: 150, bucket: 100 };
export const NORMAL: Patience = { timeout: 5000, bucket: 250 };

/** A render takes every update that is at least as urgent as itself. */
export const EXPIRATION_ALGEBRA: WorkAlgebra = {
  merge: (a, b) => Math.max(a, b),
  includes: (rendering, work) => work >= rendering,
  remove: (work, rendered) => (work <= rendered ? 0 : work),
};

export function fromMs(ms: number): Work {
  return TIME_ZERO - Math.trunc(ms / UNIT_MS);
}

export function toMs(time: Work): number {
  return (TIME_ZERO - time) * UNIT_MS;
}

/** Null for the kinds whose expiration time is a constant. */
export function patienceOf({
  kind = DEFAULT_KIND,
  timeout = 0,
}: Pick<UpdateEvent, 'kind' | 'timeout'>): Patience | null {
  if (kind === 'sync' || kind === 'idle') return null;
  if (kind === 'discrete' || kind === 'continuous') return USER_BLOCKING;
  return kind === 'transition' ? { ...NORMAL, timeout: timeout | 0 || NORMAL.timeout } : NORMAL;
}

/** Updates close in time land on the same bucket's end, and so render together. */
export function bucketEnd(now: Work, { timeout, bucket }: Patience): Work {
  const deadline = TIME_ZERO - now + timeout / UNIT_MS;
  const size = bucket / UNIT_MS;
  return TIME_ZERO - (Math.trunc(deadline / size) + 1) * size;
}

/** The number no longer says where it came from, so its priority is guessed from the time left. */
export function inferPriority(now: Work, time: Work): Priority {
  if (time === SYNC) return 'immediate';
  if (time <= IDLE) return 'idle';
  const left = toMs(time) - toMs(now);
  if (left <= 0) return 'immediate';
  if (left <= USER_BLOCKING.timeout + USER_BLOCKING.bucket) return 'user-blocking';
  return left <= NORMAL.timeout + NORMAL.bucket ? 'normal' : 'idle';
}
