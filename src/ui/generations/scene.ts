import type { SchedulerRun, SchedulerSnapshot } from '../../engine/scheduler/lab.ts';
import type { OlderDesign } from '../../engine/scheduler/releases.ts';
import { workOf } from '../../engine/scheduler/scenario.ts';
import { olderDesignOf } from '../../narration/generations/narrate.ts';
import { duration } from '../../narration/scheduler/names.ts';
import { formatNumber } from '../../narration/sentence.ts';
import { boxSize, measureItems, type ItemMetrics } from '../heap/drawing.ts';
import { drawHeading, innerArea } from '../picture/heading.ts';
import { blankCanvas, MIN_TEXT, type Area, type Scene, type Viewport } from '../picture/scene.ts';
import { drawHash, hashHeight } from './draw-hash.ts';
import { drawList } from './draw-list.ts';
import { drawPointers } from './draw-pointers.ts';
import { drawThread } from './draw-thread.ts';
import type { Drawing, SceneWords } from './drawing.ts';
import { accentsOf, lineupOf } from './moment.ts';
import { layOutRow, rowHeight, widthFor } from './row.ts';

const LARGEST_FONT = 22;
/** A list that cannot fit whole is shown in part, and is not made smaller than this for it. */
const WINDOW_FONT = 15;
const HEADING = 23;
const GUTTER = 6;
/** The share of the width that the timers take when they stand beside the queue. */
const TIMERS_SHARE = 0.36;

/** What holds for a whole run, so that nothing changes size or place from step to step. */
interface Plan {
  readonly design: OlderDesign;
  readonly metrics: ItemMetrics;
  readonly capacity: { readonly queue: number; readonly timers: number };
}

function planOf(run: SchedulerRun, words: SceneWords): Plan {
  const design = olderDesignOf(run);
  const { tasks } = run.scenario;
  const { waits } = run.outline;
  let keys = tasks.flatMap((task) =>
    [workOf(task), workOf(task) - (task.unit ?? 0)].map((left) => duration(left, words)),
  );
  if (design === 'array') keys = [`id ${waits.length}`];
  if (design === 'rings') {
    keys = waits.map(({ priority, expiresAt }) =>
      priority === 'idle' ? words.scheduler.never : formatNumber(expiresAt),
    );
  }
  // A task that schedules the rest of its work is in the array or the list twice for a moment.
  const twice = design !== 'rings' && waits.length > tasks.length ? 1 : 0;
  const queue =
    design === 'none' ? tasks.filter(({ parent }) => parent).length : tasks.length + twice;
  const timers = design === 'rings' ? tasks.filter(({ delay = 0 }) => delay > 0).length : 0;
  return {
    design,
    metrics: measureItems(
      [...keys, words.generations.empty],
      tasks.map(({ name }) => `● ${name}`),
    ),
    capacity: { queue: design === 'slot' ? 1 : Math.max(1, queue), timers },
  };
}

/** The largest cards with which all fits, and whether the timers then go under the queue. */
function fit({ design, metrics, capacity }: Plan, area: Area, scale: number) {
  const sized = (font: number, stacked: boolean) => {
    const noteSize = Math.max(MIN_TEXT, Math.round(Math.min(MIN_TEXT * scale, font * 0.8)));
    const natural = boxSize(metrics, font);
    const card = { ...natural, width: Math.min(natural.width, Math.max(58, area.width / 5.4)) };
    const sizes = { design, scale, noteSize, card };
    const row = HEADING * scale + rowHeight(sizes);
    const thread = HEADING * scale + Math.max(card.height + 6, 3.1 * noteSize);
    const hash = design === 'array' ? HEADING * scale + hashHeight(sizes) : 0;
    const hasTimers = capacity.timers > 0;
    const beside = Math.max(area.width * TIMERS_SHARE, widthFor(1, sizes, capacity.timers));
    const width = area.width - (hasTimers && !stacked ? beside + GUTTER : 0);
    const isTallEnough = row * (hasTimers && stacked ? 2 : 1) + thread + hash <= area.height;
    const isWideEnough = widthFor(capacity.queue, sizes, capacity.queue) <= width;
    return { sizes, stacked, beside, row, thread, hash, isTallEnough, isWideEnough };
  };
  const largest = Math.round(LARGEST_FONT * scale);
  const fonts = Array.from({ length: largest - MIN_TEXT + 1 }, (_, less) => largest - less);
  const options = fonts
    .flatMap((font) => [sized(font, true), sized(font, false)])
    .filter(({ isTallEnough }) => isTallEnough);
  const windowed = options.filter(
    ({ sizes }) => sizes.card.font <= WINDOW_FONT * Math.min(scale, area.width / 420),
  );
  return (
    options.find(({ isWideEnough }) => isWideEnough) ??
    windowed.find(({ stacked }) => stacked) ??
    windowed[0] ??
    options.findLast(({ stacked }) => stacked) ??
    sized(MIN_TEXT, false)
  );
}

export function createScenes(
  run: SchedulerRun,
  words: SceneWords,
): (snapshot: SchedulerSnapshot, viewport: Viewport) => Scene {
  const plan = planOf(run, words);
  const { design, capacity } = plan;
  const { headings } = words.generations;

  return (snapshot, viewport) => {
    const canvas = blankCanvas(viewport);
    const whole = innerArea(viewport);
    const { scale } = viewport;
    const { sizes, stacked, beside, row, thread, hash } = fit(plan, whole, scale);
    const drawing: Drawing = {
      ...sizes,
      run,
      snapshot,
      words,
      canvas,
      accents: accentsOf(snapshot),
    };

    function drawStructure(heap: 'queue' | 'timers', area: Area) {
      const under = drawHeading(canvas, area, headings[heap === 'queue' ? design : heap], scale);
      const laidOut = layOutRow(
        drawing,
        heap,
        lineupOf(design, heap, snapshot),
        under,
        capacity[heap],
      );
      drawList(drawing, laidOut);
      if (design === 'list' || design === 'rings') drawPointers(drawing, laidOut);
      return laidOut;
    }

    const lists = { ...whole, height: whole.height - thread };
    if (design === 'array') {
      // The hash stays close under the array, however much room is to spare.
      const height = (lists.height - hash + row) / 2;
      const array = drawStructure('queue', { ...lists, height });
      const top = array.y + sizes.card.height / 2 + 2 * sizes.noteSize;
      drawHash(drawing, array, drawHeading(canvas, { ...lists, top }, headings.hash, scale));
    } else if (capacity.timers === 0) {
      drawStructure('queue', lists);
    } else if (stacked) {
      const height = lists.height / 2;
      drawStructure('queue', { ...lists, height });
      drawStructure('timers', { ...lists, height, top: lists.top + height });
    } else {
      drawStructure('queue', { ...lists, width: lists.width - beside - GUTTER });
      drawStructure('timers', { ...lists, width: beside, left: lists.left + lists.width - beside });
    }
    drawThread(drawing, { ...whole, top: whole.top + lists.height, height: thread });
    return canvas;
  };
}
