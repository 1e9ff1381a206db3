import { problems } from '../../src/narration/en/problems.ts';
import { describeProblem } from '../../src/narration/problems.ts';

const inWords = (problem) => describeProblem(problem, { problems });

/** The value of a result that must be good. */
export function valueOf(result) {
  if (!result.ok) throw new Error(`Refused: ${inWords(result.problem)}`);
  return result.value;
}

/** The English message of a result that must be bad. */
export function messageOf(result) {
  if (result.ok) throw new Error(`Accepted: ${JSON.stringify(result.value).slice(0, 200)}`);
  return inWords(result.problem);
}

export function warningsOf(result) {
  valueOf(result);
  return result.warnings.map(inWords);
}

export const utf8 = (text) => new TextEncoder().encode(text);

export const heapOf = (operations, fields = {}) => ({
  version: 1,
  lab: 'heap',
  ...fields,
  operations,
});
export const schedulerOf = (tasks, fields = {}) => ({
  version: 1,
  lab: 'scheduler',
  ...fields,
  tasks,
});
export const updatesOf = (components, events = [], fields = {}) => ({
  version: 1,
  lab: 'updates',
  ...fields,
  components,
  events,
});
export const pushes = (...keys) => keys.map((key) => ({ op: 'push', key }));
