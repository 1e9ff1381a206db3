import { expect, test } from 'vitest';
import { summarizeUpdates } from '../../../src/engine/updates/summary.ts';
import { casesOf } from '../../cases.ts';
import { runOn } from './runs.ts';

const cases = casesOf('updates').flatMap(({ file, scenario, expected }) =>
  Object.keys(expected).map((react) => ({ file, react, scenario, log: expected[react].log })),
);

test.each(cases)('$file gives the log of React $react', ({ scenario, react, log }) => {
  expect([...summarizeUpdates(runOn(react, scenario))]).toEqual(log);
});
