import { expect, test } from 'vitest';
import { heapLab } from '../../../src/engine/heap/lab.ts';
import { summarizeOperations } from '../../../src/engine/heap/summary.ts';
import { runLab } from '../../../src/engine/trace/lab.ts';
import { casesOf } from '../../cases.ts';

test.each(casesOf('heap'))('$file gives its recorded summary', ({ scenario, expected }) => {
  expect([...summarizeOperations(runLab(heapLab, scenario))]).toEqual(expected.results);
});
