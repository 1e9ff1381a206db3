import type { Host } from '../host/host.ts';

/** The data that components wait on: one promise for each `suspendsOn` text. */
export interface Data {
  readonly hasArrived: (name: string) => boolean;
  /** As with a promise, the listener runs in a microtask, even if the data is already here. */
  readonly whenArrived: (name: string, listener: () => void) => void;
  readonly arrive: (name: string) => void;
}

export function createData(host: Host): Data {
  const arrived = new Set<string>();
  const waiting = new Map<string, (() => void)[]>();
  return {
    hasArrived: (name) => arrived.has(name),
    whenArrived(name, listener) {
      if (arrived.has(name)) host.queueMicrotask(listener);
      else if (waiting.has(name)) waiting.get(name)?.push(listener);
      else waiting.set(name, [listener]);
    },
    arrive(name) {
      arrived.add(name);
      waiting.get(name)?.forEach(host.queueMicrotask);
      waiting.delete(name);
    },
  };
}
