import type { Environment } from '../api.ts';
import type { YieldReason } from '../steps.ts';
import type { HeapRules } from './rules.ts';

export const DEFAULT_SLICE = 5;
export const MAX_FRAME_RATE = 125;

/** The scheduler's dealings with the browser: asking for turns, and timing each one. */
export interface Slices {
  /** Asks for a turn, unless one is under way or already asked for. */
  readonly request: () => void;
  /** Why the current slice is over, or null if it is not. */
  readonly spent: () => YieldReason | null;
  readonly requestPaint: () => void;
  readonly forceFrameRate: (framesPerSecond: number) => void;
}

/** `work` runs one slice, and says why it stopped with work left, if it did. */
export function createSlices(
  { host, recorder, transport }: Environment,
  rules: HeapRules,
  work: () => YieldReason | null,
): Slices {
  let sliceLength = DEFAULT_SLICE;
  let start = -1;
  let deadline = 0;
  let looping = false;
  let needsPaint = false;

  function post(): void {
    if (transport === 'set-timeout') host.setTimeout(runSlice, 0);
    else host.postMessage(runSlice);
  }

  function runSlice(): void {
    needsPaint = false;
    start = host.now();
    deadline = start + sliceLength;
    recorder.step({ kind: 'slice-start', start, deadline });
    // A task that throws must not strand the others, so an error also asks for another turn.
    let reason: YieldReason | null = 'error';
    try {
      reason = work();
    } finally {
      looping = reason !== null;
      if (looping) post();
      recorder.step(reason ? { kind: 'yield', reason } : { kind: 'idle' });
    }
  }

  return {
    request() {
      if (looping) return;
      looping = true;
      post();
      recorder.step({
        kind: 'request-turn',
        via: transport === 'set-timeout' ? 'timeout' : 'message',
      });
    },
    spent() {
      if (needsPaint) return 'paint';
      const now = host.now();
      return (rules.measuresElapsed ? now - start >= sliceLength : now >= deadline) ? 'time' : null;
    },
    requestPaint() {
      if (!rules.paintYields) return;
      needsPaint = true;
      recorder.step({ kind: 'request-paint' });
    },
    forceFrameRate(rate) {
      if (rate < 0 || rate > MAX_FRAME_RATE) return;
      sliceLength = rate > 0 ? Math.floor(1000 / rate) : DEFAULT_SLICE;
      recorder.step({ kind: 'force-frame-rate', rate, sliceLength });
    },
  };
}
