import { expect, test } from 'vitest';
import { runLab } from '../../../src/engine/trace/lab.ts';
import { updatesLab } from '../../../src/engine/updates/lab.ts';
import { summarizeUpdates } from '../../../src/engine/updates/summary.ts';
import { casesOf } from '../../cases.ts';

const cases = casesOf('updates').flatMap(({ file, scenario, expected }) =>
  Object.keys(expected).map((react) => ({ file, react, scenario, log: expected[react].log })),
);

test.each(cases)('$file gives the log of React $react', ({ scenario, react, log }) => {
  expect([...summarizeUpdates(runLab(updatesLab, { ...scenario, react }))]).toEqual(log);
});
