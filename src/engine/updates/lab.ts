import type { Lab, Run } from '../trace/lab.ts';
import type { Snapshot } from '../trace/trace.ts';
import { executeUpdates } from './execute.ts';
import { outlineUpdates, type UpdatesOutline } from './outline.ts';
import type { UpdatesScenario } from './scenario.ts';
import { updatesMachine, type UpdatesState } from './state.ts';
import type { UpdatesLabEntry } from './steps.ts';

export type UpdatesRun = Run<UpdatesScenario, UpdatesLabEntry, UpdatesState, UpdatesOutline>;
export type UpdatesSnapshot = Snapshot<UpdatesLabEntry, UpdatesState>;

export const updatesLab: Lab<UpdatesScenario, UpdatesLabEntry, UpdatesState, UpdatesOutline> = {
  execute: executeUpdates,
  machine: updatesMachine,
  outline: outlineUpdates,
};
