/** Bounds on what is read, beside the engine's own `LIMITS` on what is run. */
export const INPUT_LIMITS = {
  /** Of a file, and of a link once inflated. Any scenario within `characters` fits. */
  bytes: 16_000_000,
  /** Of a whole scenario as JSON, and of a typed list or a table. */
  characters: 4_000_000,
  /** Of values in a JSON text, and of how deeply they nest. */
  values: 1_000_000,
  depth: 16,
  /** Of operations, and of all the keys that they bring in. */
  operations: 100_000,
  /** Of events, and of all the `setState` calls that they make. */
  updates: 20_000,
  stepNotes: 1000,
  name: 100,
  title: 200,
  notes: 10_000,
  /** In milliseconds. Between these two, adding a unit of work to the clock always moves it. */
  time: 2 ** 31 - 1,
  unit: 0.001,
} as const;
