import { PRIORITIES } from '../../src/engine/scheduler/priority.ts';

const levelOf = (priority) => PRIORITIES.indexOf(priority) + 1;

/** The API of 16.9 and later, with this project's names for the priorities. */
export function adaptScheduler(exports) {
  return {
    scheduleCallback: (priority, callback, options) =>
      exports.unstable_scheduleCallback(levelOf(priority), callback, options),
    cancelCallback: exports.unstable_cancelCallback,
    shouldYield: exports.unstable_shouldYield,
    requestPaint: exports.unstable_requestPaint,
    forceFrameRate: exports.unstable_forceFrameRate,
    getCurrentPriorityLevel: () => PRIORITIES[exports.unstable_getCurrentPriorityLevel() - 1],
    runWithPriority: (priority, run) => exports.unstable_runWithPriority(levelOf(priority), run),
    next: exports.unstable_next,
    wrapCallback: exports.unstable_wrapCallback,
  };
}
