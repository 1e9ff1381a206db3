/** One recorded fact: a flat object whose `kind` tells its fields. */
export interface Entry {
  readonly kind: string;
}

/** All that an algorithm knows of being watched. */
export interface Recorder<Reported extends Entry> {
  /** Something a person can stop at. */
  readonly step: (entry: Reported) => void;
  /** Bookkeeping that takes effect together with the next step. */
  readonly change: (entry: Reported) => void;
  /** The virtual clock has moved. */
  readonly clock: (time: number) => void;
}

function ignore(): void {}

export const unrecorded: Recorder<Entry> = { step: ignore, change: ignore, clock: ignore };
