import type { Environment, TaskScheduler } from './api.ts';
import { HEAP_RULES, type HeapRules } from './heaps/rules.ts';
import { createHeapScheduler } from './heaps/scheduler.ts';
import { DEFAULT_RELEASE, type ReleaseName, type SchedulerScenario } from './scenario.ts';

/** The structure that holds a release's waiting callbacks. */
export type Design = 'none' | 'slot' | 'array' | 'list' | 'rings' | 'heaps';

/** The scenario fields that some release has no feature for. */
export type OptionalField =
  | 'priority'
  | 'unit'
  | 'delay'
  | 'timeout'
  | 'cancelAt'
  | 'requestPaint'
  | 'frameRate'
  | 'transport';

export interface Release {
  readonly design: Design;
  /** Whether a callback may return a function to be continued. */
  readonly continuations: boolean;
  readonly ignores: readonly OptionalField[];
  readonly create: (environment: Environment) => TaskScheduler;
}

function heapRelease(rules: HeapRules): Release {
  return {
    design: 'heaps',
    continuations: true,
    ignores: [
      ...(rules.timeoutOption ? [] : (['timeout'] as const)),
      ...(rules.paintYields ? [] : (['requestPaint'] as const)),
    ],
    create: (environment) => createHeapScheduler(environment, rules),
  };
}

export const RELEASES: Readonly<Partial<Record<ReleaseName, Release>>> = {
  '16.13': heapRelease(HEAP_RULES['16.13']),
  '17': heapRelease(HEAP_RULES['17']),
  '18': heapRelease(HEAP_RULES['18']),
  '19': heapRelease(HEAP_RULES['19']),
};

export function releaseOf({ react = DEFAULT_RELEASE }: SchedulerScenario): Release {
  const release = RELEASES[react];
  if (!release) throw new RangeError(`No scheduler for React ${react}`);
  return release;
}

/** The fields that a scenario sets and its release has no feature for. */
export function ignoredFields(scenario: SchedulerScenario): OptionalField[] {
  const isSet = (field: OptionalField): boolean =>
    field === 'frameRate' || field === 'transport'
      ? scenario[field] !== undefined
      : scenario.tasks.some((task) => task[field] !== undefined && task[field] !== false);
  return releaseOf(scenario).ignores.filter(isSet);
}
