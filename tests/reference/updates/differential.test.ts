import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { summarizeUpdates } from '../../../src/engine/updates/summary.ts';
import { casesOf } from '../../cases.ts';
import { runOn } from '../../engine/updates/runs.ts';
import { runModelled } from './modelled.ts';
import { runPublished15 } from './published-15.ts';
import { runPublished } from './published.ts';
import { randomScenarios } from './random.ts';

const numRuns = Number(process.env.SIFTLINE_SCENARIOS ?? 300);
const timeout = 120_000 + 100 * numRuns;

function forAll(scenarios, check) {
  fc.assert(
    fc.property(scenarios, (scenario) => {
      check(scenario);
    }),
    { numRuns, seed: 5, unbiased: true },
  );
}

describe.each(['16.13', '17', '19'])('against the published React %s', { timeout }, (react) => {
  const agrees = (scenario) => expect(runModelled(scenario)).toEqual(runPublished(scenario));

  test('the reference itself gives the recorded cases', () => {
    for (const { scenario, expected } of casesOf('updates')) {
      expect(runPublished({ ...scenario, react })).toMatchObject(expected[react].log);
    }
  });

  test('random trees and events give the same renders, commits, effects and tasks', () => {
    forAll(randomScenarios(react, { suspense: false }), agrees);
  });

  test('so do those in which components suspend', () => {
    forAll(randomScenarios(react, { suspense: true }), agrees);
  });
});

test('random trees and events render as in the published React 15', { timeout }, () => {
  forAll(randomScenarios('15', { suspense: false }), (scenario) => {
    expect([...summarizeUpdates(runOn('15', scenario))]).toEqual(runPublished15(scenario));
  });
});
