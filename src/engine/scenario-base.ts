/** A teacher's remark on one step. Together they are the stops of a guided tour. */
export interface StepNote {
  readonly step: number;
  readonly text: string;
}

/** What the scenarios of all labs share. */
export interface ScenarioBase {
  readonly version: 1;
  readonly title?: string;
  readonly notes?: string;
  readonly stepNotes?: readonly StepNote[];
}
