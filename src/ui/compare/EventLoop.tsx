import { memo, type ReactNode } from 'react';
import type { SchedulerRun } from '../../engine/scheduler/lab.ts';
import { generations } from '../../narration/en/generations.ts';
import { scheduler } from '../../narration/en/scheduler.ts';
import { Facts } from '../controls/Facts.tsx';
import { waitingFacts } from '../generations/browser-facts.ts';
import { useWords } from '../store/words.ts';

interface Props {
  readonly run: SchedulerRun;
  readonly step: number;
}

/** What waits in one side's event loop, on one line. Entries that do not fit on it are left off. */
export const EventLoop = memo(function EventLoop({ run, step }: Props): ReactNode {
  const words = useWords({ generations, scheduler });
  const text = words.generations.browser;
  const facts = waitingFacts(run.trace.snapshotAt(step), words);
  return (
    <div className="event-loop" role="group" aria-label={text.waiting}>
      <b>{text.eventLoop}</b>
      {facts.length > 0 ? <Facts facts={facts} className="entries" /> : text.nothingWaits}
    </div>
  );
});
