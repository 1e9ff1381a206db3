import { LIMITS, Refusal } from '../limits.ts';
import { unrecorded, type Entry, type Recorder } from './recorder.ts';
import type { Shape, Tape } from './tape.ts';

export interface RecordingOptions {
  /** The run is refused once it needs more steps than this. */
  readonly maxSteps?: number;
  /** Called now and then with the number of steps so far. */
  readonly onProgress?: (steps: number) => void;
}

/** Bounds the memory of a run that makes changes for ever without taking a step. */
const WORDS_PER_STEP = 12;
const ENTRIES_PER_STEP = 4;
/** A tape that outgrows this many words may be endless, and is rehearsed before it grows on. */
const REHEARSAL_WORDS = 1 << 19;
const PROGRESS_INTERVAL = 1 << 15;

interface NumberedShape extends Shape {
  readonly number: number;
}

/** Counting is several times quicker than packing, and refuses an endless run in no memory. */
function rehearse(execute: (recorder: Recorder<Entry>) => void, maxSteps: number): void {
  let steps = 0;
  let entries = 0;
  function count(): void {
    if (steps > maxSteps || ++entries > maxSteps * ENTRIES_PER_STEP) {
      throw new Refusal({ code: 'too-many-steps', limit: maxSteps });
    }
  }
  execute({
    ...unrecorded,
    change: count,
    step() {
      steps++;
      count();
    },
  });
}

/** Runs `execute`, which must do the same each time it is called, and packs all that it reports. */
export function recordTape<Recorded extends Entry>(
  execute: (recorder: Recorder<Recorded>) => void,
  { maxSteps = LIMITS.steps, onProgress }: RecordingOptions = {},
): Tape<Recorded> {
  let words: Int32Array = new Int32Array(1024);
  let stepOffsets: Int32Array = new Int32Array(256);
  let wordCount = 0;
  let stepCount = 0;
  const shapes: NumberedShape[] = [];
  const latestShapes = new Map<string, NumberedShape>();
  const constants = new Map<unknown, number>();
  const clockSteps = [0];
  const clockTimes = [0];

  function grown(full: Int32Array, limit: number): Int32Array {
    if (full.length >= limit) throw new Refusal({ code: 'too-many-steps', limit: maxSteps });
    const larger = new Int32Array(Math.min(full.length * 2, limit));
    larger.set(full);
    return larger;
  }

  function encode(value: unknown): number {
    if (typeof value === 'number' && (value << 1) >> 1 === value) return value << 1;
    let word = constants.get(value);
    if (word === undefined) constants.set(value, (word = constants.size * 2 + 1));
    return word;
  }

  function shapeOf(entry: Entry): NumberedShape {
    const fields = Object.keys(entry).filter((field) => field !== 'kind');
    let shape = shapes.find(
      (known) => known.kind === entry.kind && known.fields.join() === fields.join(),
    );
    if (!shape) shapes.push((shape = { kind: entry.kind, fields, number: shapes.length }));
    latestShapes.set(entry.kind, shape);
    return shape;
  }

  function write(entry: Entry): void {
    const start = wordCount;
    // Entries of one kind nearly always have the same fields: checking is cheaper than searching.
    const likely = latestShapes.get(entry.kind) ?? shapeOf(entry);
    let fits = true;
    let count = 0;
    for (const field in entry) {
      if (field === 'kind') continue;
      fits &&= likely.fields[count] === field;
      reserve(start + ++count);
      words[start + count] = encode(entry[field as keyof Entry]);
    }
    reserve(start);
    words[start] = (fits && count === likely.fields.length ? likely : shapeOf(entry)).number;
    wordCount = start + count + 1;
  }

  function reserve(position: number): void {
    if (position < words.length) return;
    if (words.length === REHEARSAL_WORDS) rehearse(execute, maxSteps);
    words = grown(words, maxSteps * WORDS_PER_STEP);
  }

  execute({
    change: write,
    step(entry) {
      if (stepCount === maxSteps) throw new Refusal({ code: 'too-many-steps', limit: maxSteps });
      if (stepCount === stepOffsets.length) stepOffsets = grown(stepOffsets, maxSteps);
      stepOffsets[stepCount++] = wordCount;
      write(entry);
      if (stepCount % PROGRESS_INTERVAL === 0) onProgress?.(stepCount);
    },
    clock(time) {
      const nextStep = stepCount + 1;
      if (clockSteps.at(-1) !== nextStep) clockSteps.push(nextStep);
      clockTimes[clockSteps.length - 1] = time;
    },
  });

  return {
    words: words.subarray(0, wordCount),
    stepOffsets: stepOffsets.subarray(0, stepCount),
    shapes,
    constants: [...constants.keys()],
    clockSteps,
    clockTimes,
  };
}
