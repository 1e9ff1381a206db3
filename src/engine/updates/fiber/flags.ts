/** What a commit has to do for a fiber. */
export const FLAGS = {
  Placement: 1,
  /** A component's state changed, or a boundary has something to attend to. */
  Update: 2,
  /** 16.13 and 17 flag the fiber that goes… */
  Deletion: 4,
  /** …and 19 flags its parent. */
  ChildDeletion: 8,
  Visibility: 16,
} as const;

export type FlagName = keyof typeof FLAGS;

export function flagNames(flags: number): FlagName[] {
  return (Object.keys(FLAGS) as FlagName[]).filter((name) => flags & FLAGS[name]);
}
