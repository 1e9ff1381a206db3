import { countWhile } from '../arrays.ts';

export type TurnSource = 'event' | 'message' | 'timer' | 'frame';

/** A callback that the event loop holds until it is due. */
export interface Waiting {
  readonly id: number;
  readonly source: TurnSource;
  readonly due: number;
}

export type HostChange =
  | ({ readonly kind: 'host-wait' } & Waiting)
  | { readonly kind: 'host-cancel'; readonly id: number }
  | ({ readonly kind: 'host-turn-start'; readonly start: number } & Waiting)
  | { readonly kind: 'host-turn-end'; readonly end: number };

export interface HostState {
  /** Messages, timers and animation frames, in the order in which they will run. */
  waiting: Waiting[];
  turn: (Waiting & { readonly start: number }) | null;
}

export function initialHostState(): HostState {
  return { waiting: [], turn: null };
}

export function copyHostState({ waiting, turn }: HostState): HostState {
  return { waiting: waiting.slice(), turn };
}

/** Earliest first; first come, first served on ties. */
export function insertByDue<Item extends Waiting>(waiting: Item[], item: Item): void {
  const place = countWhile(waiting, ({ due }) => due <= item.due);
  waiting.splice(place, 0, item);
}

export function removeById(waiting: Waiting[], id: number): boolean {
  const index = waiting.findIndex((item) => item.id === id);
  if (index >= 0) waiting.splice(index, 1);
  return index >= 0;
}

export function applyHostChange(state: HostState, change: HostChange): void {
  switch (change.kind) {
    case 'host-wait':
      insertByDue(state.waiting, change);
      break;
    case 'host-cancel':
      removeById(state.waiting, change.id);
      break;
    case 'host-turn-start':
      if (change.source !== 'event') removeById(state.waiting, change.id);
      state.turn = change;
      break;
    case 'host-turn-end':
      state.turn = null;
      break;
  }
}
