import type { Entry, Recorder } from './recorder.ts';
import type { Tape } from './tape.ts';
import { recordTape, type RecordingOptions } from './tape-writer.ts';
import { openTrace, type Machine, type Trace } from './trace.ts';

/** A kind of scenario: how to run it, and how to read what it recorded. */
export interface Lab<Scenario, Recorded extends Entry, State, Outline> {
  readonly execute: (scenario: Scenario, recorder: Recorder<Recorded>) => void;
  readonly machine: (scenario: Scenario) => Machine<Recorded, State>;
  /** The whole run at a glance, as plain data: what a timeline draws. */
  readonly outline: (tape: Tape<Recorded>, scenario: Scenario) => Outline;
}

/** Plain data, so that a worker can make it. */
export interface Recording<Recorded extends Entry, Outline> {
  readonly tape: Tape<Recorded>;
  readonly outline: Outline;
}

export interface Run<Scenario, Recorded extends Entry, State, Outline> {
  readonly scenario: Scenario;
  readonly trace: Trace<Recorded, State>;
  readonly outline: Outline;
}

export function record<Scenario, Recorded extends Entry, State, Outline>(
  lab: Lab<Scenario, Recorded, State, Outline>,
  scenario: Scenario,
  options?: RecordingOptions,
): Recording<Recorded, Outline> {
  const tape = recordTape<Recorded>((recorder) => lab.execute(scenario, recorder), options);
  return { tape, outline: lab.outline(tape, scenario) };
}

/** Runs a scenario, or opens a recording of it that was made elsewhere. */
export function runLab<Scenario, Recorded extends Entry, State, Outline>(
  lab: Lab<Scenario, Recorded, State, Outline>,
  scenario: Scenario,
  { tape, outline }: Recording<Recorded, Outline> = record(lab, scenario),
): Run<Scenario, Recorded, State, Outline> {
  return { scenario, outline, trace: openTrace(tape, lab.machine(scenario)) };
}
