import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodeLink, describeStep, readFile, runScenario, summarize } from '../../src/index.ts';
import { valueOf } from '../scenario/results.ts';

// People keep links in slides and files in course folders. These must go on meaning what they
// did, step numbers included: add samples, and never change one to make a test pass.

const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url));

describe.each(JSON.parse(sample('expected.json').toString()))('$file', (frozen) => {
  const { file, link, session, steps, atStep, summary } = frozen;
  const scenario = () => valueOf(readFile(file, sample(file))).scenario;

  test('and its link still hold the same scenario', () => {
    expect(valueOf(decodeLink(link))).toEqual({ ...session, scenario: scenario() });
  });

  test('still gives the same summary', () => {
    expect(summarize(runScenario(scenario()))).toEqual(summary);
  });

  test('still shows the same thing at the step of its link', () => {
    const run = runScenario(scenario());
    expect(run.trace.length).toBe(steps);
    expect(describeStep(run, session.step)).toMatchObject(atStep);
  });
});

test('a saved link to a comparison still names both its sides', () => {
  expect(valueOf(readFile('comparison.txt', sample('comparison.txt')))).toEqual({
    ...valueOf(readFile('tasks.csv', sample('tasks.csv'))),
    compare: { react: '16.9', transport: 'set-timeout' },
  });
});
