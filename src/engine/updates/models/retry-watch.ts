import { Refusal } from '../../limits.ts';
import type { World } from '../fiber/reconciler.ts';

const MOST_COMMITS_IN_A_ROW = 100;

/**
 * In 19, two boundaries whose retry lanes collide can set each other off for as long as their data
 * is missing. The function returned is called at each commit, and refuses a run in which no event
 * can come to end that.
 */
export function watchForEndlessRetries({ host, counts }: World): () => void {
  let streak = { eventsLeft: -1, time: 0, commits: 0 };
  return () => {
    const { eventsLeft } = counts;
    const eventIsNearer = eventsLeft > 0 && host.now() > streak.time;
    if (eventsLeft !== streak.eventsLeft || eventIsNearer) {
      streak = { eventsLeft, time: host.now(), commits: 0 };
    }
    if (++streak.commits > MOST_COMMITS_IN_A_ROW) {
      throw new Refusal({ code: 'unsupported', feature: 'endless-retries' });
    }
  };
}
