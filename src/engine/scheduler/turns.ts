import type { Environment } from './api.ts';
import type { YieldReason } from './steps.ts';

export const MAX_FRAME_RATE = 125;

/** The scheduler's dealings with the browser: asking for turns, and timing each one. */
export interface Turns {
  /** Asks for a turn, unless one is under way or already asked for. */
  readonly request: () => void;
  /** Why the current slice is over, or null if it is not. */
  readonly spent: () => YieldReason | null;
  readonly requestPaint: () => void;
  readonly forceFrameRate: (framesPerSecond: number) => void;
  /** A timer is not told the time, so it finds no delayed job due, and sets itself again for ever. */
  readonly timersAreBlind?: boolean;
}

/** Runs one slice, and says why it stopped with work left, if it did. */
export type Work = () => YieldReason | null;

/** Runs `work` as a slice. Even if it throws, `afterwards` is told how it ended. */
export function reportTurn(
  { host, recorder }: Environment,
  deadline: number,
  work: Work,
  afterwards?: (reason: YieldReason | null) => void,
): void {
  recorder.step({ kind: 'slice-start', start: host.now(), deadline });
  let reason: YieldReason | null = 'error';
  try {
    reason = work();
  } finally {
    afterwards?.(reason);
    recorder.step(reason ? { kind: 'yield', reason } : { kind: 'idle' });
  }
}

/** What 16.9 to 17 fall back on without a MessageChannel: one timer, and no slicing at all. */
export function createUnslicedTurns(environment: Environment, work: Work): Turns {
  const { host, recorder } = environment;
  let hasWork = false;

  function runTurn(): void {
    if (!hasWork) return;
    reportTurn(environment, Infinity, work, (reason) => {
      hasWork = reason === 'error';
      if (hasWork) host.setTimeout(runTurn, 0);
    });
  }

  function request(): void {
    // While an error's retry is still on its way, a new request waits for a turn and asks again.
    host.setTimeout(hasWork ? request : runTurn, 0);
    hasWork = true;
    recorder.step({ kind: 'request-turn', via: 'timeout' });
  }

  return {
    request,
    spent: () => null,
    requestPaint() {},
    forceFrameRate() {},
    timersAreBlind: true,
  };
}
