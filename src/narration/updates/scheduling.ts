import { at } from '../../engine/arrays.ts';
import { bucketEnd, fromMs, patienceOf } from '../../engine/updates/models/expiration-times.ts';
import { updateEventAt } from '../../engine/updates/read.ts';
import { DEFAULT_KIND } from '../../engine/updates/scenario.ts';
import type { StepOf } from '../../engine/updates/steps.ts';
import type { Narration } from '../narration.ts';
import { jobKeyText } from '../scheduler/names.ts';
import type { Sentence } from '../sentence.ts';
import { batchCode, scheduleCode, setStateCode } from './code.ts';
import { mentionComponent, quote } from './names.ts';
import { told, type Telling } from './telling.ts';

export function tellSetState(telling: Telling, step: StepOf<'set-state'>): Narration {
  const { run, release, words } = telling;
  const text = words.updates;
  const event = updateEventAt(run, step.event);
  const target = mentionComponent(run, step.component);
  const update = quote(event.append);
  const what = text.appends(event.kind ?? DEFAULT_KIND, update, target);
  if (release === '15') {
    return told(text.marksDirty(what), 'onEvent setState', batchCode('dirty'), {
      instance: target,
      update,
    });
  }

  const work = telling.work(step.work);
  function sentence(): Sentence {
    if (step.eager) return text.changesNothing(target);
    if (release !== '16.13') return text.getsLane(what, work);
    const patience = patienceOf(event);
    if (!patience) return text.getsConstant(what, work);
    return bucketEnd(fromMs(step.eventTime), patience) === step.work
      ? text.getsBucket(what, work, step.eventTime, patience.timeout)
      : text.getsNextTime(what, work);
  }
  return told(sentence(), 'setState', setStateCode(release, step.eager ? 'same' : 'rank'), {
    fiber: target,
    update,
    ...(release === '16.13' ? { expiry: step.work } : { lane: `${work.text} = ${step.work}` }),
  });
}

export function tellScheduling(
  telling: Telling,
  step: StepOf<'new-task' | 'keep-task' | 'sync-work' | 'work-expires'>,
): Narration {
  const { release, state, time, words } = telling;
  const text = words.updates;
  const next = telling.work(step.work);
  if (step.kind === 'work-expires') {
    const byLane = release === '17' ? text.laneTurnsSync : text.laneStopsSlicing;
    const sentence = release === '16.13' ? text.taskTimesOut(time) : byLane(next);
    return told(sentence, 'ensureScheduled', scheduleCode('expire'), { now: time, expired: next });
  }
  if (step.kind === 'sync-work') {
    const tell = release === '19' ? text.syncInMicrotask : text.syncInQueue;
    return told(tell(next), 'ensureScheduled', scheduleCode('sync'), { next });
  }

  const job = at(state.scheduler.jobs, step.job);
  const priority = { text: words.scheduler.priorities[job.priority], tone: job.priority };
  const variables = { next, priority, expiration: jobKeyText(job, 'queue', words) };
  if (step.kind === 'keep-task') {
    return told(text.keepsTask(next), 'ensureScheduled', scheduleCode('keep'), variables);
  }
  const tell = step.replaces ? text.replacesTask : text.newTask;
  return told(tell(next, priority), 'ensureScheduled', scheduleCode('task'), variables);
}
