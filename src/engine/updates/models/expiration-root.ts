import type { RootMarks } from '../mirror.ts';
import type { Work } from '../steps.ts';
import { IDLE } from './expiration-times.ts';

/** 16.13 cannot list its work. It knows the most urgent, and one range of times that is suspended. */
export interface ExpirationRoot extends RootMarks {
  /** The range runs from `suspended` down to here. */
  lastSuspended: Work;
  /** The most urgent work known to lie below the range. */
  nextKnown: Work;
}

export function isSuspendedAt(root: ExpirationRoot, time: Work): boolean {
  return root.suspended !== 0 && root.suspended >= time && root.lastSuspended <= time;
}

export function nextTime(root: ExpirationRoot): Work {
  if (root.expired !== 0) return root.expired;
  if (!isSuspendedAt(root, root.pending)) return root.pending;
  const next = Math.max(root.pinged, root.nextKnown);
  // Idle work waits while anything more urgent is suspended.
  return next <= IDLE && root.pending !== next ? 0 : next;
}

function forgetUpTo(root: ExpirationRoot, time: Work): void {
  if (time <= root.pinged) root.pinged = 0;
  if (time <= root.expired) root.expired = 0;
}

function clearSuspended(root: ExpirationRoot): void {
  root.suspended = root.lastSuspended = root.nextKnown = 0;
}

export function markSuspended(root: ExpirationRoot, time: Work): void {
  if (root.lastSuspended > time || root.suspended === 0) root.lastSuspended = time;
  root.suspended = Math.max(root.suspended, time);
  forgetUpTo(root, time);
}

/** An update may be what unblocks suspended work, so it ends the suspension at and below itself. */
export function markUpdated(root: ExpirationRoot, time: Work): void {
  root.pending = Math.max(root.pending, time);
  if (root.suspended === 0) return;
  if (time >= root.suspended) clearSuspended(root);
  else if (time >= root.lastSuspended) root.lastSuspended = time + 1;
  root.nextKnown = Math.max(root.nextKnown, time);
}

export function markFinished(root: ExpirationRoot, time: Work, remaining: Work): void {
  root.pending = remaining;
  root.nextKnown = 0;
  if (time <= root.lastSuspended) clearSuspended(root);
  else if (time <= root.suspended) root.suspended = time - 1;
  forgetUpTo(root, time);
}
