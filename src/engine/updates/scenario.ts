import type { ScenarioBase } from '../scenario-base.ts';

export const UPDATES_RELEASE_NAMES = ['15', '16.13', '17', '19'] as const;
export type UpdatesReleaseName = (typeof UPDATES_RELEASE_NAMES)[number];

export const UPDATE_KINDS = [
  'sync',
  'discrete',
  'continuous',
  'default',
  'transition',
  'idle',
] as const;
export type UpdateKind = (typeof UPDATE_KINDS)[number];
export const DEFAULT_KIND: UpdateKind = 'default';

export interface ScenarioComponent {
  readonly name: string;
  readonly parent?: string;
  readonly cost?: number;
  readonly memo?: boolean;
  readonly suspendsOn?: string;
  /** Its parent renders it only once the parent's state contains this text. */
  readonly showsOn?: string;
  /** Its parent stops rendering it once the parent's state contains this text. */
  readonly hidesOn?: string;
}

export interface UpdateEvent {
  readonly at: number;
  readonly update: readonly string[];
  readonly append: string;
  readonly kind?: UpdateKind;
  readonly timeout?: number;
}

export type ScenarioEvent =
  | UpdateEvent
  | { readonly at: number; readonly block: number }
  | { readonly at: number; readonly resolve: string };

export interface UpdatesScenario extends ScenarioBase {
  readonly lab: 'updates';
  readonly react?: UpdatesReleaseName;
  readonly frame?: number;
  readonly components: readonly ScenarioComponent[];
  readonly events: readonly ScenarioEvent[];
}

export function updatesReleaseOf({ react = '19' }: UpdatesScenario): UpdatesReleaseName {
  return react;
}
