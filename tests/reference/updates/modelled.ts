import { Refusal } from '../../../src/engine/limits.ts';
import { runLab } from '../../../src/engine/trace/lab.ts';
import { flagNames } from '../../../src/engine/updates/fiber/flags.ts';
import { componentOfFiber, tagOfFiber } from '../../../src/engine/updates/ids.ts';
import { updatesLab } from '../../../src/engine/updates/lab.ts';
import { fibersUnder } from '../../../src/engine/updates/read.ts';
import { summarizeUpdates } from '../../../src/engine/updates/summary.ts';
import { ENDLESS } from './published.ts';

/** What the page would show at each render and commit, in the terms of `runPublished`. */
function* detailsOf(run) {
  const nameOf = (fiber) => run.scenario.components[componentOfFiber(fiber)].name;
  const isComponent = ({ fiber }) => tagOfFiber(fiber) === 'component';
  let effects = [];
  for (const { step, state } of run.trace.walk()) {
    if (step?.kind === 'render') {
      const { queue, jobs } = state.scheduler;
      const tasks = queue.map((job) => [jobs[job].priority, jobs[job].expirationTime]);
      yield { tasks, ...state.root };
    } else if (step?.kind === 'effect') {
      const flags = flagNames(step.flags).filter(
        (flag) => isComponent(step) || flag === 'Placement' || flag === 'Deletion',
      );
      effects.push(...flags.map((flag) => `${flag} ${nameOf(step.fiber)}`));
    } else if (step?.kind === 'commit') {
      const components = fibersUnder(state.fibers, state.current).filter(isComponent);
      yield {
        effects,
        screen: components
          .filter((entry) => !entry.behindFallback)
          .map(({ fiber }) => nameOf(fiber)),
        work: components.map(({ fiber }) => [
          state.fibers[fiber].work,
          state.fibers[fiber].childWork,
        ]),
      };
      effects = [];
    }
  }
}

/** Runs a scenario on this project's engine, and reports as `runPublished` does. */
export function runModelled(scenario) {
  try {
    const run = runLab(updatesLab, scenario);
    const details = [...detailsOf(run)];
    return [...summarizeUpdates(run)].map((entry, index) => ({ ...entry, detail: details[index] }));
  } catch (error) {
    if (error instanceof Refusal && error.problem.feature?.startsWith('endless')) return ENDLESS;
    throw error;
  }
}
