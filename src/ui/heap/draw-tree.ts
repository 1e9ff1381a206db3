import { depthOf, parentOf, subtreeSize } from '../../engine/heap/shape.ts';
import { isFree, labelRect } from '../picture/geometry.ts';
import { MIN_TEXT, type Area, type Box, type Canvas, type Label } from '../picture/scene.ts';
import type { Point, Target } from '../picture/scene.ts';
import { clipText } from '../picture/text.ts';
import { itemBox, slotParts, type HeapDrawing, type ItemLook } from './drawing.ts';
import { fitTree, foldWidth } from './tree-fit.ts';

/** An item that is about to enter the heap or has just left it. It waits in a corner. */
export interface InHand {
  readonly id: number;
  readonly look: ItemLook;
  readonly caption: string;
  readonly side: 'left' | 'right';
  readonly accent: boolean;
}

/** Room round the tree for the ring of an accented node. */
const INSET = 6;

/** Adds the label at the first of the spots that is free. Returns whether there was one. */
function placeLabel(
  canvas: Canvas,
  area: Area,
  label: Omit<Label, 'x' | 'y'>,
  spots: readonly Point[],
  margin: number,
): boolean {
  const placed = spots
    .map((spot) => ({ ...label, ...spot }))
    .find((candidate) => isFree(canvas, area, labelRect(candidate), margin));
  if (placed) canvas.labels.push(placed);
  return placed !== undefined;
}

/** Puts a comparison's result as near as it can go to the middle of the two nodes. */
function drawBadge(canvas: Canvas, area: Area, drawing: HeapDrawing, a: Point, b: Point): void {
  const size = Math.round(14 * drawing.scale);
  const text = clipText(drawing.badge ?? '', size, area.width / 2);
  const middle = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
  const steps = Array.from({ length: 25 }, (_, index) => (index - 12) * size * 0.7);
  const spots = steps
    .flatMap((dx) => steps.map((dy) => ({ dx, dy, cost: Math.hypot(dx, dy * 1.5) + dy * 0.1 })))
    .sort((first, second) => first.cost - second.cost)
    .map(({ dx, dy }) => ({ x: middle.x + dx, y: middle.y + dy }));
  const badge = { key: 'badge', text, size, anchor: 'middle', style: 'badge' } as const;
  placeLabel(canvas, area, badge, spots, INSET);
}

/** Draws a heap as a tree. One too large for the area is folded round its focus. */
export function drawTree(
  canvas: Canvas,
  area: Area,
  drawing: HeapDrawing,
  inHand: readonly InHand[] = [],
): void {
  const { heap, slots, accents, base, scale, metrics, words } = drawing;
  const noteSize = Math.round(MIN_TEXT * scale);
  const note = { size: noteSize, anchor: 'middle', style: 'note' } as const;
  const inner = { ...area, height: area.height - 2 * INSET - noteSize };
  const { places, columns, size, columnWidth, rowHeight } = fitTree(drawing, inner);
  const shape = metrics.caption > 0 ? 'card' : 'pill';
  const left = area.left + (area.width - (columns - 1) * columnWidth) / 2;
  const top = area.top + INSET + size.height / 2;
  const boxes = new Map<number, Box>();
  const nodes = new Map<number, Target>();

  for (const { index, kind, column, row, above } of places) {
    if (index >= slots.length) continue;
    const spot = { x: left + column * columnWidth, y: top + row * rowHeight };
    let box: Box;
    if (kind === 'fold') {
      const count = subtreeSize(index, slots.length);
      const lines = [{ text: `+${count}`, size: MIN_TEXT }];
      const rect = { ...spot, width: foldWidth(count), height: Math.min(size.height, 24) };
      box = { ...rect, key: `${heap} fold ${index}`, shape: 'fold', tone: 'muted', lines };
    } else {
      const parts = slotParts(drawing, index, { ...spot, shape }, size);
      nodes.set(index, parts.target);
      box = parts.box;
    }
    boxes.set(index, box);
    canvas.boxes.push(box);

    const parent = boxes.get(above ?? -1);
    if (above === null || !parent) continue;
    const skips = above !== parentOf(index);
    const accent = !skips && accents.includes(index) && accents.includes(above);
    canvas.edges.push({ key: `${heap} ${index}`, from: parent, to: spot, accent, dashed: skips });
    if (skips) {
      const text = words.sift.skippedLevels(depthOf(index) - 1);
      const beside = { x: spot.x + size.width / 2 + 8, y: spot.y - rowHeight / 2 };
      canvas.labels.push({ ...note, ...beside, key: `${heap} skip`, text, anchor: 'start' });
    }
  }
  canvas.groups.push({ name: drawing.names.tree, role: 'group', targets: [...nodes.values()] });

  for (const { id, look, caption, side, accent } of inHand) {
    const xs = [
      area.left + INSET + size.width / 2,
      area.left + area.width - INSET - size.width / 2,
    ];
    const ys = [top, area.top + area.height - noteSize - INSET - size.height / 2];
    const corners = ys.flatMap((y) =>
      (side === 'left' ? xs : xs.toReversed()).map((x) => ({ x, y })),
    );
    const reach = { width: size.width, height: size.height + noteSize };
    const corner = corners.find(({ x, y }) =>
      isFree(canvas, area, { ...reach, x, y: y + noteSize / 2 }, INSET),
    );
    if (!corner) continue;
    canvas.boxes.push({ ...itemBox(look, { ...corner, key: `node ${id}`, shape }, size), accent });
    const y = corner.y + size.height / 2 + noteSize + 2;
    canvas.labels.push({ ...note, x: corner.x, y, key: `${heap} ${side}`, text: caption });
  }

  const [first, second] = accents.map((index) => boxes.get(index));
  if (drawing.badge && first && second) drawBadge(canvas, area, drawing, first, second);

  const lowest = Math.max(...places.map(({ row }) => row));
  for (const { index, row } of places) {
    const node = nodes.get(index);
    if (!node) continue;
    const label = { ...note, key: `${heap} index ${index}`, text: String(index + base) };
    const reach = (node.width + labelRect({ ...label, x: 0, y: 0 }).width) / 2 + INSET + 1;
    // The outer side is the one that the edge from the parent does not come in by.
    const outward = index % 2 === 0 && index > 0 ? 1 : -1;
    const beside = [outward, -outward].map((side) => ({
      x: node.x + side * reach,
      y: node.y - size.height / 5,
    }));
    const under = { x: node.x, y: node.y + size.height / 2 + noteSize };
    placeLabel(canvas, area, label, row === lowest && row > 0 ? [under] : beside, 3);
  }
}
