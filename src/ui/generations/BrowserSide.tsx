import type { ReactNode } from 'react';
import type { SchedulerRun, SchedulerSnapshot } from '../../engine/scheduler/lab.ts';
import { generations } from '../../narration/en/generations.ts';
import { scheduler } from '../../narration/en/scheduler.ts';
import type { Fact } from '../../narration/narration.ts';
import { Facts } from '../controls/Facts.tsx';
import { edit } from '../store/session.ts';
import { useWords } from '../store/words.ts';
import { browserFacts } from './browser-facts.ts';
import { TransportChoice } from './TransportChoice.tsx';

interface Props {
  readonly run: SchedulerRun;
  readonly snapshot: SchedulerSnapshot;
}

function Part({
  heading,
  facts,
  empty,
}: {
  heading: string;
  facts: Fact[];
  empty: string;
}): ReactNode {
  return (
    <div role="group" aria-label={heading}>
      <h3 className="heading">{heading}</h3>
      {facts.length > 0 ? <Facts facts={facts} /> : <p className="note">{empty}</p>}
    </div>
  );
}

/** What the event loop holds at this step, and how frames and input have fared so far. */
export function BrowserSide({ run, snapshot }: Props): ReactNode {
  const words = useWords({ generations, scheduler });
  const text = words.generations.browser;
  const { scenario } = run;
  const { now, waiting, inputs } = browserFacts(run, snapshot, words);
  return (
    <div className="stack">
      <Facts facts={now} />
      <Part heading={text.waiting} facts={waiting} empty={text.nothingWaits} />
      <Part heading={text.inputs} facts={inputs} empty={text.noInput} />
      <TransportChoice
        scenario={scenario}
        label={text.transport}
        onChange={(transport) => void edit({ ...scenario, transport })}
      />
    </div>
  );
}
