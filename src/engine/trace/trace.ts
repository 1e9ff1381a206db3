import { at, countWhile } from '../arrays.ts';
import type { Entry } from './recorder.ts';
import { kindAt, replay, stepAt, stepAtTime, timeAt, type Tape } from './tape.ts';

/** How a lab's entries add up to a state. */
export interface Machine<Recorded extends Entry, State> {
  readonly initial: () => State;
  /** Changes the state in place. */
  readonly apply: (state: State, entry: Recorded) => void;
  /** A copy that later calls of `apply` on the original leave untouched. */
  readonly copy: (state: State) => State;
  /** Roughly how many values a copy holds. */
  readonly weight: (state: State) => number;
}

export interface Snapshot<Recorded extends Entry, State> {
  /** 0 is before the first step. */
  readonly index: number;
  readonly step: Recorded | null;
  readonly time: number;
  /** As it is once the step has happened. */
  readonly state: State;
}

export interface Trace<Recorded extends Entry, State> {
  /** The number of steps, which is also the last index. */
  readonly length: number;
  readonly snapshotAt: (index: number) => Snapshot<Recorded, State>;
  readonly stepAt: (index: number) => Recorded;
  readonly kindAt: (index: number) => Recorded['kind'];
  readonly timeAt: (index: number) => number;
  readonly stepAtTime: (time: number) => number;
  /** Every snapshot in order, without copying: each state is only good until the next. */
  readonly walk: () => Generator<Snapshot<Recorded, State>>;
  /** Lays the next checkpoint ahead of need. Returns how many steps are covered so far. */
  readonly prepare: () => number;
}

const MIN_CHECKPOINT_GAP = 1024;

export function openTrace<Recorded extends Entry, State>(
  tape: Tape<Recorded>,
  machine: Machine<Recorded, State>,
): Trace<Recorded, State> {
  interface Position {
    index: number;
    readonly state: State;
  }

  const length = tape.stepOffsets.length;
  const checkpoints: Position[] = [{ index: 0, state: machine.initial() }];
  let cursor: Position | null = null;

  const fork = ({ index, state }: Position): Position => ({ index, state: machine.copy(state) });
  const newest = (): Position => at(checkpoints, checkpoints.length - 1);
  // Spacing checkpoints by their own size keeps their total memory proportional to the steps.
  const nextCheckpoint = (): number =>
    newest().index + Math.max(MIN_CHECKPOINT_GAP, Math.ceil(machine.weight(newest().state) / 4));

  function advance(position: Position, until: number): Position {
    replay(tape, { after: position.index, until }, (entry) => machine.apply(position.state, entry));
    position.index = until;
    return position;
  }

  function prepare(): number {
    if (nextCheckpoint() > length) return length;
    checkpoints.push(advance(fork(newest()), nextCheckpoint()));
    return newest().index;
  }

  function snapshotOf({ index, state }: Position): Snapshot<Recorded, State> {
    const step = index === 0 ? null : stepAt(tape, index);
    return { index, step, time: timeAt(tape, index), state };
  }

  return {
    length,
    prepare,
    stepAt: (index) => stepAt(tape, index),
    kindAt: (index) => kindAt(tape, index),
    timeAt: (index) => timeAt(tape, index),
    stepAtTime: (time) => stepAtTime(tape, time),

    snapshotAt(index) {
      if (!Number.isInteger(index) || index < 0 || index > length) {
        throw new RangeError(`Step ${index} is outside 0 to ${length}`);
      }
      while (nextCheckpoint() <= index) prepare();
      const nearest = at(checkpoints, countWhile(checkpoints, (kept) => kept.index <= index) - 1);
      if (!cursor || cursor.index > index || cursor.index < nearest.index) cursor = fork(nearest);
      return snapshotOf(fork(advance(cursor, index)));
    },

    *walk() {
      const position = { index: 0, state: machine.initial() };
      for (let index = 0; index <= length; index++) yield snapshotOf(advance(position, index));
    },
  };
}
