import fc from 'fast-check';
import { tryRun } from '../../../src/scenario/run.ts';
import { schedulerScenarios } from '../../reference/scheduler-scenarios.ts';

/** Checks seeded random scenarios, less those that the release refuses to run. */
export function forSchedulerRuns(react, check, numRuns = 25) {
  const property = fc.property(schedulerScenarios, (scenario) => {
    const result = tryRun({ ...scenario, react });
    fc.pre(result.ok);
    check(result.value);
  });
  fc.assert(property, { seed: 7, numRuns });
}
