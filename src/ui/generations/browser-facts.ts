import { countWhile } from '../../engine/arrays.ts';
import { DEFAULT_FRAME } from '../../engine/host/host.ts';
import type { TurnSpan } from '../../engine/host/outline.ts';
import { countFrames } from '../../engine/host/responsiveness.ts';
import type { SchedulerRun, SchedulerSnapshot } from '../../engine/scheduler/lab.ts';
import { timeRemaining, type GenerationWords } from '../../narration/generations/telling.ts';
import type { Fact } from '../../narration/narration.ts';
import { duration } from '../../narration/scheduler/names.ts';

const LISTED = 5;

export interface BrowserFacts {
  /** The turn under way, its deadline, and the frames so far. */
  readonly now: Fact[];
  readonly waiting: Fact[];
  readonly inputs: Fact[];
}

/** The latest events that are due by a time, each with how long it waited or has waited so far. */
function inputFacts(turns: readonly TurnSpan[], time: number, words: GenerationWords): Fact[] {
  const text = words.generations.browser;
  const events = turns.filter(({ source }) => source === 'event');
  const dueCount = countWhile(events, ({ due }) => due <= time);
  const latest = events.slice(Math.max(0, dueCount - LISTED), dueCount);
  const facts = latest.map(({ due, start }) => ({
    name: text.inputAt(duration(due, words)),
    value:
      start > time ? text.stillWaiting(duration(time - due, words)) : duration(start - due, words),
  }));
  return dueCount > LISTED
    ? [{ name: text.earlier, value: String(dueCount - LISTED) }, ...facts]
    : facts;
}

export function browserFacts(
  { scenario, outline }: SchedulerRun,
  { time, state: { scheduler } }: SchedulerSnapshot,
  words: GenerationWords,
): BrowserFacts {
  const text = words.generations.browser;
  const { host, slice, frame } = scheduler;
  const ms = (amount: number): string => duration(amount, words);
  const { none } = words.scheduler;
  const deadline =
    slice?.deadline ?? (host.turn?.source === 'frame' ? frame?.deadline : undefined) ?? Infinity;
  const { onTime, late, dropped } = countFrames(
    outline.turns,
    scenario.frame ?? DEFAULT_FRAME,
    time,
  );
  const waiting = host.waiting.slice(0, LISTED).map(({ source, due }) => ({
    name: text.sources[source],
    value: due < time ? text.overdue(ms(time - due)) : text.due(ms(due)),
  }));
  if (host.waiting.length > LISTED)
    waiting.push({ name: text.later, value: String(host.waiting.length - LISTED) });

  return {
    now: [
      { name: text.turn, value: host.turn ? text.sources[host.turn.source] : none },
      { name: text.deadline, value: deadline < Infinity ? ms(deadline) : none },
      {
        name: text.remaining,
        value: deadline < Infinity ? ms(timeRemaining(deadline, time)) : none,
      },
      ...(frame ? [{ name: text.frameLength, value: ms(frame.length) }] : []),
      { name: text.frames, value: text.frameCounts(onTime, late, dropped) },
    ],
    waiting,
    inputs: inputFacts(outline.turns, time, words),
  };
}
