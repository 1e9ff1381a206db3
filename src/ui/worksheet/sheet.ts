import { at } from '../../engine/arrays.ts';
import type { HeapRun } from '../../engine/heap/lab.ts';
import type { HeapOperation } from '../../engine/heap/scenario.ts';
import { DEFAULT_FRAME } from '../../engine/host/host.ts';
import type { SchedulerRun } from '../../engine/scheduler/lab.ts';
import { releaseOf } from '../../engine/scheduler/releases.ts';
import { DEFAULT_RELEASE, priorityOf, workOf } from '../../engine/scheduler/scenario.ts';
import type { ScenarioTask } from '../../engine/scheduler/scenario.ts';
import type { Words } from '../../narration/catalogue.ts';
import { dialectOf, keyText, mentionItem, operationName } from '../../narration/heap/names.ts';
import type { Fact } from '../../narration/narration.ts';
import { formatNumber } from '../../narration/sentence.ts';

export type SheetWords = Words<'worksheet' | 'heap' | 'scheduler'>;

/** One thing to work out, with its answers. */
export interface SheetItem {
  readonly heading: string;
  readonly blanks: readonly Fact[];
  /** What is in each slot of the array. */
  readonly cells: readonly string[];
  readonly hasTree: boolean;
  /** It takes no working out, so the question shows the answer. */
  readonly isGiven?: boolean;
}

export interface Sheet {
  readonly task: string;
  /** The first row is the head. */
  readonly table?: readonly (readonly string[])[];
  readonly base: 0 | 1;
  readonly items: readonly SheetItem[];
  /** How many items there would be on endless paper. */
  readonly total: number;
}

const MOST_ITEMS = 48;
const MOST_CELLS = 127;
const MOST_NODES = 31;

/** The player's name for an operation shortens a list of keys. On paper all of them are needed. */
function spellOut(operation: HeapOperation, base: 0 | 1, words: SheetWords): string {
  if (!('keys' in operation)) return operationName(operation, base, words);
  const keys = operation.keys.map(
    (key, index) => mentionItem({ key, label: operation.labels?.[index] }).text,
  );
  return `${words.heap.verbs[operation.op]} ${keys.join(', ')}`;
}

export function heapSheet({ scenario, trace, outline }: HeapRun, words: SheetWords): Sheet {
  const text = words.worksheet;
  const { order, style, base } = dialectOf(scenario);
  const items: SheetItem[] = [];
  for (const [index, operation] of scenario.operations.slice(0, MOST_ITEMS).entries()) {
    const { state } = trace.snapshotAt(at(outline.operations, index).lastStep);
    const { op } = operation;
    const ids = op === 'sort' ? state.out.toReversed() : state.slots;
    if (ids.length > MOST_CELLS) break;
    const nameOf = (id: number): string => {
      const { key, label } = at(state.items, id);
      return label ? `${keyText(key)} ${label}` : keyText(key);
    };
    const isGiven =
      index === 0 && op === 'build' && state.cost.swaps === 0 && outline.operations.length > 1;
    const returns = {
      name: text.returns,
      value: state.out.slice(0, 1).map(nameOf).join('') || '—',
    };
    const swaps = { name: text.swaps, value: String(state.cost.swaps) };
    const givesOut = op === 'pop' || op === 'peek' || op === 'remove';
    items.push({
      heading: `${index + 1}. ${spellOut(operation, base, words)}`,
      blanks: isGiven ? [] : givesOut ? [returns, swaps] : [swaps],
      cells: ids.map(nameOf),
      hasTree: op !== 'sort' && ids.length <= MOST_NODES,
      isGiven,
    });
  }
  return { task: text.heapTask(order, style), base, items, total: scenario.operations.length };
}

/** A column for each field that some task has. */
function taskTable(tasks: readonly ScenarioTask[], words: SheetWords): string[][] {
  const { columns, yes } = words.worksheet;
  const filled = tasks.map((task) => ({
    ...task,
    priority: words.scheduler.priorities[priorityOf(task)],
    work: workOf(task),
    at: task.parent === undefined ? (task.at ?? 0) : undefined,
    requestPaint: task.requestPaint ? yes : undefined,
    throws: task.throws ? yes : undefined,
  }));
  const fields = (Object.keys(columns) as (keyof typeof columns)[]).filter((field) =>
    filled.some((task) => task[field] !== undefined),
  );
  const rows = filled.map((task) => fields.map((field) => String(task[field] ?? '')));
  return [fields.map((field) => columns[field]), ...rows];
}

export function schedulerSheet(
  { scenario, trace, outline }: SchedulerRun,
  words: SheetWords,
): Sheet {
  const text = words.worksheet;
  const { tasks, react = DEFAULT_RELEASE, frame = DEFAULT_FRAME, frameRate, transport } = scenario;
  const calls = tasks.length <= MOST_ITEMS ? outline.calls.slice(0, MOST_ITEMS) : [];
  const items = calls.map(({ owner, start, end, step }, index): SheetItem => {
    const { queue, jobs } = trace.snapshotAt(step).state.scheduler;
    return {
      heading: text.call(index + 1),
      blanks: [
        { name: text.task, value: at(tasks, owner).name },
        { name: text.start, value: formatNumber(start) },
        { name: text.end, value: formatNumber(end) },
      ],
      cells: queue.map((id) => at(tasks, at(jobs, id).owner).name),
      hasTree: releaseOf(scenario).design === 'heaps' && queue.length <= MOST_NODES,
    };
  });
  const settings = [
    frameRate !== undefined && `forceFrameRate(${frameRate})`,
    transport === 'set-timeout' && 'setTimeout',
  ].filter(Boolean);
  const release = settings.length > 0 ? `${react} (${settings.join(', ')})` : react;
  return {
    task: text.schedulerTask(release, frame),
    table: taskTable(tasks.slice(0, MOST_ITEMS), words),
    base: 0,
    items,
    total: outline.calls.length,
  };
}
