import type { HeapName } from '../heap/steps.ts';
import type { YieldReason } from '../scheduler/steps.ts';

/** Where in a trace a decision is made. */
interface Moment {
  /** The last step before anything has been decided. */
  readonly before: number;
  /** The step whose sentence gives the reason, and the one that shows the result. */
  readonly decided: number;
  readonly shown: number;
}

/** Which slot does the item at `index` swap with? Null if it stays. */
export interface SiftQuestion extends Moment {
  readonly kind: 'sift';
  readonly heap: HeapName;
  readonly index: number;
  readonly looksUp: boolean;
  readonly looksDown: boolean;
  readonly answer: number | null;
}

/** Before which job of a sorted list does `job` go? Null if it goes last. */
export interface PlaceQuestion extends Moment {
  readonly kind: 'place';
  readonly heap: HeapName;
  readonly job: number;
  readonly answer: number | null;
}

/** Which job runs next? Null if the scheduler hands the thread back, for `reason` or for lack of work. */
export interface NextQuestion extends Moment {
  readonly kind: 'next';
  readonly answer: number | null;
  readonly reason: YieldReason | null;
  readonly paintRequested: boolean;
}

/** Is the running job told to yield? `reason` is null if not. */
export interface CheckQuestion extends Moment {
  readonly kind: 'check';
  readonly job: number;
  readonly reason: YieldReason | null;
}

export type Question = SiftQuestion | PlaceQuestion | NextQuestion | CheckQuestion;
