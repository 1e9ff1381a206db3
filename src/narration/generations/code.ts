import { listing, type Listing } from '../narration.ts';

export const blockingCode = listing({
  head: 'setState(update):',
  add: '  pending.push(update)',
  nested: '  if already flushing: return',
  loop: '  while pending is not empty:',
  batch: '    batch = pending.takeAll()',
  each: '    for update in batch:',
  call: '      render(update)',
  leave: '  return to the browser',
});

export const idleFrameCode = listing({
  head: 'onFrame(stamp):',
  test: '  if two frames in a row were short:',
  shorten: '    frameLength = the longer one',
  deadline: '  deadline = stamp + frameLength',
  post: '  postMessage(onIdle)',
});

export const idleCallbackCode = listing({
  head: 'callback(deadline):',
  loop: '  while work is left:',
  unit: '    do one unit of it',
  ask: '    if timeRemaining() ≤ 0:',
  again: '      schedule the rest; return',
});

export const slotScheduleCode = listing({
  head: 'scheduleWork(callback):',
  store: '  slot = callback',
  test: '  if no frame is requested:',
  request: '    requestAnimationFrame(onFrame)',
});

export const slotIdleCode = listing({
  head: 'onIdle():',
  take: '  callback = slot',
  clear: '  slot = null',
  call: '  if callback: callback(deadline)',
  leave: '  return to the browser',
});

export const arrayScheduleCode = listing({
  head: 'scheduleWork(callback, timeout):',
  id: '  id = nextId++',
  store: '  array.push({id, callback})',
  live: '  live[id] = true',
  test: '  if no frame is requested:',
  request: '    requestAnimationFrame(onFrame)',
});

export const arrayCancelCode = listing({ head: 'cancelWork(id):', clear: '  delete live[id]' });

export const arrayIdleCode = listing({
  head: 'onIdle():',
  test: '  if some timeout has passed:',
  each: '    for entry in array:',
  scan: '      if timed out: run(entry)',
  loop: '  while array and now < deadline:',
  take: '    run(array.shift())',
  leave: '  if array: request a frame',
  run: 'run({id, callback}):',
  call: '  if live[id]: callback(deadline)',
  done: '  delete live[id]',
});

export const listScheduleCode = listing({
  head: 'scheduleWork(callback, timeout):',
  node: '  node = {callback, prev: tail}',
  link: '  if tail: tail.next = node',
  first: '  else: head = node',
  tail: '  tail = node',
  test: '  if no frame is requested:',
  request: '    requestAnimationFrame(onFrame)',
});

export const listIdleCode = listing({
  head: 'onIdle():',
  test: '  if some timeout has passed:',
  scan: '    late = nodes that timed out',
  each: '    for node in late: run(node)',
  loop: '  while head and now < deadline:',
  take: '    run(head)',
  leave: '  if head: request a frame',
  run: 'run(node):',
  call: '  node.callback(); unlink(node)',
  rescue: '  on error: postMessage(onIdle)',
});

export const listUnlinkCode = listing({
  head: 'unlink({prev, next}):',
  bridge: '  if prev: prev.next = next',
  first: '  else: head = next',
  back: '  if next: next.prev = prev',
  last: '  else: tail = prev',
});

export const unlinkingCancelCode = listing({
  head: 'cancel(node):',
  test: '  if node is linked:',
  unlink: '    unlink(node)',
});

export const ringScheduleCode = listing({
  head: 'scheduleCallback(priority, fn):',
  start: '  start = now + delay',
  expiry: '  expiration = start + timeout',
  branch: '  if start > now:',
  delay: '    insert(timers, task)',
  arm: '    if nothing is sooner: set timer',
  otherwise: '  else:',
  queue: '    insert(queue, task)',
  request: '    ask the browser for a turn',
});

export function ringInsertCode(winsTies: boolean, line: 'compare' | 'link'): Listing {
  return listing({
    head: 'insert(ring, task):',
    start: '  next = ring.first',
    loop: '  once round the ring:',
    compare: `    if task.key ${winsTies ? '≤' : '<'} next.key: break`,
    advance: '    next = next.next',
    own: '  task.next = next',
    back: '  task.prev = next.prev',
    link: '  task.prev.next = next.prev = task',
    first: '  if it broke at once: first = task',
  })(line);
}

export const ringUnlinkCode = listing({
  head: 'unlink(task):',
  bridge: '  task.prev.next = task.next',
  back: '  task.next.prev = task.prev',
  test: '  if task is ring.first:',
  first: '    ring.first = task.next, or null',
});

export const ringFrameCode = listing({
  head: 'onFrame(stamp):',
  stop: '  if there is no work: return',
  next: '  requestAnimationFrame(onFrame)',
  backup: '  set a backup timer for 3 frames',
  test: '  if two frames in a row were short:',
  shorten: '    frameLength = the longer one',
  deadline: '  deadline = stamp + frameLength',
  post: '  postMessage(onTurn)',
});

export const ringBackupCode = listing({
  head: 'onBackupTimer():',
  deadline: '  deadline = now + frameLength / 2',
  run: '  onTurn()',
  again: '  set the backup timer again',
});

export const ringTurnCode = listing({
  head: 'onTurn():',
  start: '  late = now ≥ deadline',
  loop: '  while task = queue.first:',
  late: '    if late and not expired: return',
  spent: '    if not late and time is up: return',
  unlink: '    unlink(task)',
  call: '    next = task.callback(expired)',
  keep: '    if next: insert(queue, task)',
  timers: '    advanceTimers()',
  idle: '  if timers.first: set a timer',
});

export const ringYieldCode = listing({
  head: 'shouldYield():',
  timers: '  advanceTimers()',
  urgent: '  if queue.first expires sooner:',
  yes: '    return true',
  time: '  return now ≥ deadline',
});

export const ringTimersCode = listing({
  head: 'advanceTimers():',
  loop: '  while task = timers.first:',
  due: '    if task.start > now: return',
  unlink: '    unlink(task)',
  insert: '    insert(queue, task)',
});

export const ringFrameRateCode = listing({
  head: 'forceFrameRate(fps):',
  set: '  frameLength = fps > 0',
  choice: '    ? floor(1000 / fps) : 33.33',
});
