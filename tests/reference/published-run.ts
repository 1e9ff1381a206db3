import { JSDOM } from 'jsdom';
import { createHost } from '../../src/engine/host/host.ts';
import { outlineTurn } from '../../src/engine/host/outline.ts';
import { runTasks, TaskFailure } from '../../src/engine/scheduler/runner.ts';
import { unrecorded } from '../../src/engine/trace/recorder.ts';
import { adaptScheduler } from './published-api.ts';
import { loadPublishedScheduler } from './published-scheduler.ts';
import { evaluate } from './updates/builds.ts';

const { window } = new JSDOM();
const WITHOUT_CONTINUATIONS = ['15', '16.0', '16.4.0', '16.4.1'];
const nothing = () => {};

/** The build has set a timer for NaN, as it would again each time that the timer fired. */
export class TimerWithoutTime extends Error {}

/** Up to 16.4 a callback is handed a deadline, and yields when no time remains. */
function adaptIdleCallbacks({ scheduleWork, cancelScheduledWork = nothing }) {
  let deadline;
  return {
    scheduleCallback(_priority, callback, options) {
      const onIdle = (given) => callback((deadline = given).didTimeout ?? false);
      const handle = scheduleWork(Object.assign(onIdle, { owner: options.owner }), options);
      return handle ?? onIdle;
    },
    cancelCallback: cancelScheduledWork,
    shouldYield: () => deadline.timeRemaining() <= 0,
    requestPaint: nothing,
    forceFrameRate: nothing,
  };
}

/** React 15 has only its batching: a callback is the update that a `setState` asks for. */
function adaptBatching() {
  const globals = { window, document: window.document, navigator: window.navigator };
  const react = evaluate('react-15', 'dist/react.min.js', {}, globals);
  const dom = evaluate('react-dom-15', 'dist/react-dom.min.js', { react }, globals);
  class Task extends react.Component {
    componentWillUpdate = () => this.props.callback(false);
    render = () => null;
  }
  return {
    scheduleCallback(_priority, callback) {
      const container = window.document.createElement('div');
      dom.render(react.createElement(Task, { callback }), container).setState({});
      return {};
    },
    cancelCallback: nothing,
    shouldYield: () => false,
    requestPaint: nothing,
    forceFrameRate: nothing,
  };
}

function load({ react, transport }, host) {
  if (react === '15') return { api: adaptBatching(), queues: () => ({ queue: [], timers: [] }) };
  const early = WITHOUT_CONTINUATIONS.includes(react);
  const { exports, queues } = loadPublishedScheduler(react, host, { transport });
  return { api: early ? adaptIdleCallbacks(exports) : adaptScheduler(exports), queues };
}

/** Runs a scenario on its release's published build. Gives its summary, and every host turn. */
export function runPublished(scenario) {
  const turns = [];
  const runs = [];
  const host = createHost({
    frame: scenario.frame,
    clampTimers: scenario.transport === 'set-timeout',
    recorder: {
      ...unrecorded,
      change(change) {
        if (Number.isNaN(change.due)) throw new TimerWithoutTime();
        outlineTurn(turns, change);
      },
    },
    onError(error) {
      if (!(error instanceof TaskFailure)) throw error;
    },
  });
  const { api, queues } = load(scenario, host);
  const owners = new Map();
  const nameOf = (entry) =>
    scenario.tasks[owners.get(entry) ?? (entry.scheduledCallback ?? entry).owner].name;
  const turnsWithCalls = new Set();

  const observed = (callback, owner) => (expired) => {
    const { queue, timers } = queues();
    const run = {
      task: scenario.tasks[owner].name,
      start: host.now(),
      slice: turnsWithCalls.add(turns.length).size,
      expired,
      queue: queue.map(nameOf),
      timers: timers.map(nameOf),
    };
    runs.push(run);
    try {
      const continuation = callback(expired);
      return continuation && observed(continuation, owner);
    } finally {
      run.end = host.now();
    }
  };

  function scheduleCallback(priority, callback, options) {
    const handle = api.scheduleCallback(priority, observed(callback, options.owner), options);
    owners.set(handle, options.owner);
    return handle;
  }

  runTasks(scenario, {
    host,
    scheduler: { ...api, scheduleCallback },
    continuations: !WITHOUT_CONTINUATIONS.includes(scenario.react),
    recorder: unrecorded,
  });
  return { runs, turns };
}
