import { runLab } from '../../../src/engine/trace/lab.ts';
import { updatesLab } from '../../../src/engine/updates/lab.ts';
import { summarizeUpdates } from '../../../src/engine/updates/summary.ts';

export const runOn = (react, story) =>
  runLab(updatesLab, { version: 1, lab: 'updates', ...story, react });

export const snapshotsOf = ({ trace }, kind) =>
  Array.from({ length: trace.length }, (_, index) => index + 1)
    .filter((step) => trace.kindAt(step) === kind)
    .map((step) => trace.snapshotAt(step));

export const stepsOf = (run, kind) => snapshotsOf(run, kind).map(({ step }) => step);

export const rendersOf = (run) => [...summarizeUpdates(run)].flatMap((entry) => entry.render ?? []);

/** Each commit as its time and the states that it shows. */
export const commitsOf = (run) =>
  [...summarizeUpdates(run)].filter((entry) => entry.commit).map(({ at, commit }) => [at, commit]);

/** Components named C0, C1 and so on, each under the one whose number `parentOf` gives. */
export const treeOf = (count, parentOf) =>
  Array.from({ length: count }, (_, index) => ({
    name: `C${index}`,
    ...(index > 0 && { parent: `C${parentOf(index)}` }),
  }));
