import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);

/** Each array holds the build's own task objects, in storage order. */
const HEAPS = 'exports.queues = () => ({ queue: taskQueue, timers: timerQueue });';
const RINGS = `
  function around(first) {
    const nodes = [];
    for (let node = first; node; node = node.next === first ? null : node.next) nodes.push(node);
    return nodes;
  }
  exports.queues = () => ({ queue: around(firstTask), timers: around(firstDelayedTask) });`;

/** Up to 16.4 the scheduler is a part of react-dom: it is cut out between two declarations. */
const INSIDE_REACT_DOM = {
  '16.0': {
    from: 'var rIC = void 0;',
    to: 'var rIC_1 = rIC;',
    accessors: `
      exports.scheduleWork = rIC;
      exports.queues = () => ({ queue: scheduledRICCallback ? [scheduledRICCallback] : [], timers: [] });`,
  },
  '16.4.0': {
    from: 'var hasNativePerformanceNow =',
    to: 'var didWarnSelectedSetOnOption =',
    accessors: `
      Object.assign(exports, { scheduleWork, cancelScheduledWork });
      exports.queues = () => ({ queue: pendingCallbacks, timers: [] });`,
  },
  '16.4.1': {
    from: 'var localRequestAnimationFrame$1 =',
    to: 'var didWarnSelectedSetOnOption =',
    accessors: `
      Object.assign(exports, { scheduleWork, cancelScheduledWork });
      exports.queues = () => {
        const queue = [];
        for (let node = headOfPendingCallbacksLinkedList; node; node = node.next) queue.push(node);
        return { queue, timers: [] };
      };`,
  },
};

function readBuild(alias, file) {
  return readFileSync(join(dirname(require.resolve(`${alias}/package.json`)), 'cjs', file), 'utf8');
}

function indexIn(text, marker, last = false) {
  const index = last ? text.lastIndexOf(marker) : text.indexOf(marker);
  if (index < 0) throw new Error(`The published build has no "${marker}"`);
  return index;
}

function sourceOf(release, production) {
  if (release in INSIDE_REACT_DOM) {
    const { from, to, accessors } = INSIDE_REACT_DOM[release];
    const text = readBuild(`react-dom-${release}`, 'react-dom.development.js');
    return text.slice(indexIn(text, from), indexIn(text, to)) + accessors;
  }
  const alias = `scheduler-${release}`;
  if (production)
    return readBuild(alias, `scheduler.production${release === '19' ? '' : '.min'}.js`);
  // A development build is one closure, so the accessor goes just inside its end.
  const text = readBuild(alias, 'scheduler.development.js');
  const end = indexIn(text, '})();', true);
  return `${text.slice(0, end)};${release === '16.9' ? RINGS : HEAPS}${text.slice(end)}`;
}

/** The globals that a build sees, all served by the virtual host. */
function browserGlobals(host, transport = 'message-channel') {
  const listeners = [];
  class MessageChannel {
    port1 = { onmessage: null };
    port2 = { postMessage: (data) => host.postMessage(() => this.port1.onmessage({ data })) };
  }
  const window = {
    performance: { now: host.now },
    Date: { now: host.now },
    setTimeout: (callback, delay = 0, ...args) => host.setTimeout(() => callback(...args), delay),
    clearTimeout: host.cancel,
    requestAnimationFrame: host.requestAnimationFrame,
    cancelAnimationFrame: host.cancel,
    queueMicrotask: host.queueMicrotask,
    MessageChannel: transport === 'set-timeout' ? undefined : MessageChannel,
    setImmediate: undefined,
    requestIdleCallback: undefined,
    navigator: undefined,
    addEventListener: (_type, listener) => listeners.push(listener),
    postMessage: (data) =>
      host.postMessage(() => listeners.forEach((listener) => listener({ source: window, data }))),
  };
  return { ...window, window };
}

const compiled = new Map();

/**
 * Evaluates a published scheduler afresh on a virtual host.
 *
 * Gives its raw `exports` (up to 16.4, `scheduleWork` and `cancelScheduledWork`), and `queues()`,
 * which reads its own structures. A `production` build (16.9 and later) has no `queues`.
 */
export function loadPublishedScheduler(release, host, { transport, production = false } = {}) {
  const exports = {};
  const scope = {
    ...browserGlobals(host, transport),
    exports,
    process: { env: { NODE_ENV: production ? 'production' : 'development' } },
    ExecutionEnvironment: { canUseDOM: true },
    // Its only complaint is about a frame rate out of range, which the tests give on purpose.
    console: { error() {} },
  };
  const key = `${release} ${production}`;
  if (!compiled.has(key)) {
    // oxlint-disable-next-line typescript/no-implied-eval -- the build must see only these globals
    compiled.set(key, new Function(...Object.keys(scope), sourceOf(release, production)));
  }
  compiled.get(key)(...Object.values(scope));
  return { exports, queues: exports.queues };
}
