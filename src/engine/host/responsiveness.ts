import { DEFAULT_FRAME } from './host.ts';
import { frameDelays, type TurnSpan } from './outline.ts';

/** How a run felt to the person at the screen. Times are in milliseconds. */
export interface Responsiveness {
  /** The longest turn: nothing else could happen for this long. */
  readonly longestBlock: number;
  readonly lateFrames: number;
  readonly droppedFrames: number;
  /** The longest that an event was due before the thread was free for it. */
  readonly worstInputWait: number;
}

export function responsiveness(turns: readonly TurnSpan[], frame = DEFAULT_FRAME): Responsiveness {
  const delays = frameDelays(turns, frame);
  const inputs = turns.filter(({ source }) => source === 'event');
  return {
    longestBlock: turns.reduce((longest, { start, end }) => Math.max(longest, end - start), 0),
    lateFrames: delays.filter(({ lateDue, paintedAt }) => paintedAt > lateDue).length,
    droppedFrames: delays.reduce((sum, { dropped }) => sum + dropped, 0),
    worstInputWait: inputs.reduce((worst, { due, start }) => Math.max(worst, start - due), 0),
  };
}
