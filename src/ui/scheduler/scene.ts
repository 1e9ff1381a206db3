import { at } from '../../engine/arrays.ts';
import type { HeapName } from '../../engine/heap/steps.ts';
import type { SchedulerSnapshot } from '../../engine/scheduler/lab.ts';
import { stepOfHeap } from '../heap/attention.ts';
import { drawArray } from '../heap/draw-array.ts';
import { drawTree } from '../heap/draw-tree.ts';
import type { InHand } from '../heap/tree-notes.ts';
import { drawHeading, innerArea } from '../picture/heading.ts';
import { blankCanvas, type Area, type Scene, type Viewport } from '../picture/scene.ts';
import { jobDrawing, jobLook, type JobStyle } from './job-drawing.ts';

const GUTTER = 24;

/** Side by side where there is the width, each with a share that suits how full it gets. */
function divide(
  area: Area,
  { queue, timers }: JobStyle['capacities'],
  scale: number,
): Record<HeapName, Area> {
  if (area.width < 520 * scale && area.height > area.width * 0.8) {
    const height = timers === 0 ? 44 : Math.min(area.height * 0.48, timers === 1 ? 96 : 200);
    const top = area.top + area.height - height;
    return {
      queue: { ...area, height: area.height - height - 4 },
      timers: { ...area, top, height },
    };
  }
  const share = Math.min(0.5, Math.sqrt(timers) / (Math.sqrt(timers) + Math.sqrt(queue) + 0.5));
  const width = Math.max(
    Math.min(116 * scale, area.width / 3),
    timers > 1 ? area.width * share : 0,
  );
  const left = area.left + area.width - width;
  return {
    queue: { ...area, width: area.width - width - GUTTER },
    timers: { ...area, left, width },
  };
}

/** A job that is new and not yet in a heap, or that has just been popped from this one. */
function jobInHand(
  heap: HeapName,
  { step, state, time }: SchedulerSnapshot,
  style: JobStyle,
): InHand[] {
  const { inHand: id, jobs } = state.scheduler;
  if (id === null) return [];
  const job = at(jobs, id);
  const isNew = step?.kind === 'schedule';
  const isHere = isNew ? job.startTime > time === (heap === 'timers') : stepOfHeap(step, heap);
  if (!isHere) return [];
  const caption = style.words.scheduler.inHand[isNew ? 'new' : 'out'];
  const accent = isNew || step?.kind === 'take';
  return [
    { id, look: jobLook(job, heap, time, style), caption, side: isNew ? 'left' : 'right', accent },
  ];
}

export function schedulerScene(
  snapshot: SchedulerSnapshot,
  style: JobStyle,
  viewport: Viewport,
): Scene {
  const { scale } = viewport;
  const text = style.words.scheduler;
  const canvas = blankCanvas(viewport);
  const areas = divide(innerArea(viewport), style.capacities, scale);
  const moment = { ...snapshot, state: snapshot.state.scheduler };

  for (const heap of ['queue', 'timers'] as const) {
    const area = drawHeading(canvas, areas[heap], text.headings[heap], scale);
    const drawing = jobDrawing(heap, moment, style, scale);
    const inHand = jobInHand(heap, snapshot, style);
    if (heap === 'timers' && drawing.capacity + drawing.slots.length + inHand.length === 0) {
      const place = { x: area.left, y: area.top + 8 * scale, size: Math.round(12 * scale) };
      canvas.labels.push({
        ...place,
        key: 'no timers',
        text: text.noTimers,
        anchor: 'start',
        style: 'note',
      });
      continue;
    }
    // One box is a tree and an array at once, and a phone has no room to show it twice.
    const above =
      area.height < 100 && drawing.capacity <= 1 ? area : drawArray(canvas, area, drawing);
    drawTree(canvas, above, drawing, inHand);
  }

  const { left, top, height } = areas.timers;
  if (top === areas.queue.top) {
    const x = left - GUTTER / 2;
    canvas.edges.push({
      key: 'divider',
      from: { x, y: top + 4 },
      to: { x, y: top + height - 6 },
      faint: true,
    });
  }
  return canvas;
}
