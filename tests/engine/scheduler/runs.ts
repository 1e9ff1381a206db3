import { schedulerLab } from '../../../src/engine/scheduler/lab.ts';
import { runLab } from '../../../src/engine/trace/lab.ts';

export const runOn = (react, tasks, options) =>
  runLab(schedulerLab, { version: 1, lab: 'scheduler', react, tasks, ...options });

export const manyTasks = (count, fields) =>
  Array.from({ length: count }, (_, index) => ({ name: `T${index}`, ...fields }));

/** The snapshots at every step of a kind. */
export function snapshotsOf({ trace }, kind) {
  const steps = Array.from({ length: trace.length }, (_, index) => index + 1);
  return steps.filter((step) => trace.kindAt(step) === kind).map(trace.snapshotAt);
}
