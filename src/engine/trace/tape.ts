import { at, countWhile } from '../arrays.ts';
import type { Entry } from './recorder.ts';

/** The kind and the field names that many entries share, stored once. */
export interface Shape {
  readonly kind: string;
  readonly fields: readonly string[];
}

/**
 * A whole run, packed: a few words per entry, and no objects. It crosses from a worker uncopied.
 *
 * An entry is its shape's number, then one word per field. An even word is a small integer,
 * doubled; an odd word points into `constants`.
 */
export interface Tape<Recorded extends Entry> {
  readonly words: Int32Array;
  /** Where the entry of step n starts is at n − 1. The words between two steps are changes. */
  readonly stepOffsets: Int32Array;
  readonly shapes: readonly Shape[];
  readonly constants: readonly unknown[];
  /** From step `clockSteps[i]` on, the clock reads `clockTimes[i]`. */
  readonly clockSteps: readonly number[];
  readonly clockTimes: readonly number[];
  /** Never set: it only ties the tape to the type of its entries. */
  readonly recorded?: Recorded;
}

/** On the hottest path there is, so it indexes for itself: `at` sees too many kinds of array to be fast. */
function shapeAt({ shapes, words }: Tape<Entry>, offset: number): Shape {
  const shape = shapes[words[offset] ?? -1];
  if (!shape) throw new RangeError(`No entry starts at word ${offset}`);
  return shape;
}

function decode<Recorded extends Entry>(tape: Tape<Recorded>, offset: number): Recorded {
  const { kind, fields } = shapeAt(tape, offset);
  const entry: Entry & Record<string, unknown> = { kind };
  let position = offset;
  for (const field of fields) {
    const word = tape.words[++position] ?? 0;
    entry[field] = word & 1 ? tape.constants[word >> 1] : word >> 1;
  }
  return entry as Recorded;
}

export function stepAt<Recorded extends Entry>(tape: Tape<Recorded>, step: number): Recorded {
  return decode(tape, at(tape.stepOffsets, step - 1));
}

export function kindAt<Recorded extends Entry>(
  tape: Tape<Recorded>,
  step: number,
): Recorded['kind'] {
  return shapeAt(tape, at(tape.stepOffsets, step - 1)).kind;
}

export function timeAt(tape: Tape<Entry>, step: number): number {
  return at(tape.clockTimes, countWhile(tape.clockSteps, (from) => from <= step) - 1);
}

/** The last step taken at or before a time. */
export function stepAtTime(tape: Tape<Entry>, time: number): number {
  const passed = countWhile(tape.clockTimes, (reading) => reading <= time);
  const firstLater = tape.clockSteps[passed] ?? Infinity;
  return Math.max(0, Math.min(firstLater - 1, tape.stepOffsets.length));
}

export interface ReplayRange<Recorded extends Entry> {
  /** Start just after this step. */
  readonly after?: number;
  /** End with this step. */
  readonly until?: number;
  /** Entries of these kinds are passed over without being decoded. */
  readonly skip?: readonly Recorded['kind'][];
}

/** Visits steps and changes in order, each with the number of the step that it belongs to. */
export function replay<Recorded extends Entry>(
  tape: Tape<Recorded>,
  { after = 0, until = tape.stepOffsets.length, skip }: ReplayRange<Recorded>,
  visit: (entry: Recorded, step: number) => void,
): void {
  const previous = tape.stepOffsets[after - 1];
  let offset = previous === undefined ? 0 : previous + 1 + shapeAt(tape, previous).fields.length;
  for (let step = after + 1; step <= until; step++) {
    for (const last = tape.stepOffsets[step - 1] ?? -1; offset <= last;) {
      const { kind, fields } = shapeAt(tape, offset);
      if (!skip?.includes(kind)) visit(decode(tape, offset), step);
      offset += 1 + fields.length;
    }
  }
}
