import { LIMITS, Refusal } from '../../limits.ts';
import type { World } from '../fiber/reconciler.ts';

/** This many commits with no event in between can only be a loop. */
const LOOP_COMMITS = 100;

/**
 * In 19, two boundaries whose retry lanes collide can set each other off for as long as their data
 * is missing. The function returned is called at each commit. It refuses a loop that, at its pace,
 * would use up all the steps before the next event could end it.
 */
export function watchForEndlessRetries({ host, mirror, eventTimes }: World): () => void {
  const begin = () => ({
    events: eventTimes.length,
    time: host.now(),
    steps: mirror.steps(),
    commits: 0,
  });
  let streak = begin();
  return () => {
    if (eventTimes.length !== streak.events) streak = begin();
    if (++streak.commits < LOOP_COMMITS) return;
    const stepsPerMs = (mirror.steps() - streak.steps) / (host.now() - streak.time);
    const wait = (eventTimes.at(-1) ?? Infinity) - host.now();
    if (wait * stepsPerMs > LIMITS.steps) {
      throw new Refusal({ code: 'unsupported', feature: 'endless-retries' });
    }
    streak = begin();
  };
}
