import type { UpdatesReleaseName } from '../../engine/updates/scenario.ts';
import { listing, type Listing } from '../narration.ts';

/** What a release calls an update's urgency. */
const unitOf = (release: UpdatesReleaseName): string => (release === '16.13' ? 'expiry' : 'lane');

export function setStateCode(release: UpdatesReleaseName, line: 'rank' | 'same' | null): Listing {
  return listing({
    head: 'setState(fiber, update):',
    rank: `  update.${unitOf(release)} = ${unitOf(release)}For(event)`,
    queue: '  fiber.queue.push(update)',
    same: '  if nothing can change: return',
    mark: '  mark the way up to the root',
    schedule: '  ensureScheduled()',
  })(line);
}

export const findLaneCode = listing({
  head: 'laneFor(event):',
  loop: '  for group from the event’s down:',
  free: '    free = group & ~renderLanes',
  found: '    if free: return its lowest bit',
  last: '  return a lane that is taken',
});

export const scheduleCode = listing({
  head: 'ensureScheduled():',
  expire: '  expire work that waited too long',
  next: '  next = most urgent pending work',
  keep: '  if the task will do: return',
  cancel: '  cancelCallback(task)',
  sync: '  if next is sync: queue it',
  otherwise: '  else:',
  task: '    task = scheduleCallback(render)',
});

export const renderCode = listing({
  head: 'render(work):',
  differs: '  if work is not in progress:',
  discard: '    drop the unfinished tree',
  start: '    next = copy(current root)',
  loop: '  while next:',
  pause: '    if sliced and shouldYield():',
  leave: '      return render',
  unit: '    next = begin or complete(next)',
  hold: '  if it must wait: return',
  commit: '  commit()',
});

export const beginCode = listing({
  head: 'beginWork(fiber):',
  same: '  if props are same and no work:',
  passes: '    if work below: copy children',
  skips: '    else: skip the subtree',
  otherwise: '  else:',
  state: '    state = processQueue(fiber)',
  call: '    elements = Component(state)',
  children: '    reconcileChildren(elements)',
});

export const queueCode = listing({
  head: 'processQueue(fiber):',
  base: '  state = fiber.baseState',
  loop: '  for update of fiber.queue:',
  test: '    if this render leaves it out:',
  skipped: '      kept.push(update)',
  otherwise: '    else:',
  applied: '      state = update(state)',
  rebased: '      if kept: kept.push(update)',
  settle: '      else: baseState = state',
  end: '  fiber.queue = kept',
});

export const childrenCode = listing({
  head: 'reconcileChildren(elements):',
  loop: '  for element of elements:',
  reuse: '    if its key has a fiber: copy it',
  'place-child': '    else: new fiber, Placement',
  rest: '  for each old fiber left over:',
  'delete-child': '    note it for Deletion',
});

export const suspenseCode = listing({
  head: 'beginWork(boundary):',
  content: '  try: render the child',
  caught: '  if it threw a promise:',
  fallback: '    show the fallback instead',
  arrives: 'when the promise resolves:',
  ping: '  ping the render that waits',
  retry: '  retry a fallback on screen',
});

export function completeCode(effectList: boolean, line: 'flags' | 'sibling' | 'parent'): Listing {
  return listing({
    head: 'completeWork(fiber):',
    work: '  sum up the work left below',
    flags: effectList ? '  if flags: effects.push(fiber)' : '  subtreeFlags = all flags below',
    sibling: '  if fiber.sibling: begin it',
    parent: '  else: complete fiber.return',
  })(line);
}

export function commitCode(effectList: boolean, line: 'effect' | 'swap'): Listing {
  return listing({
    head: 'commit():',
    loop: effectList ? '  for fiber of effects:' : '  walk down where subtreeFlags:',
    effect: '    carry out fiber.flags',
    swap: '  root.current = finished tree',
    pending: '  root.pending = the work left',
    schedule: '  ensureScheduled()',
  })(line);
}

export const batchCode = listing({
  head: 'onEvent(handler):',
  handler: '  handler(), where setState does:',
  queue: '    instance.queue.push(update)',
  dirty: '    dirty.add(instance)',
  loop: '  for instance of dirty, top first:',
  flush: '    update(instance)',
  end: '  return to the browser',
});

export const stackCode = listing({
  head: 'update(instance):',
  state: '  apply all of instance.queue',
  memo: '  if pure and unchanged: return',
  call: '  elements = instance.render()',
  loop: '  for element of elements:',
  'place-child': '    if it is new: mount it',
  recurse: '    else: update(its instance)',
  'delete-child': '  unmount the children left over',
});
