import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { loadPublishedScheduler } from '../published-scheduler.ts';

const require = createRequire(import.meta.url);
const compiled = new Map();

/** Evaluates one CommonJS file of a published package afresh, with the given modules. */
export function evaluate(alias, file, modules = {}, globals = {}) {
  const key = join(dirname(require.resolve(`${alias}/package.json`)), file);
  if (!compiled.has(key)) {
    const names = ['module', 'exports', 'require', ...Object.keys(globals)];
    // oxlint-disable-next-line typescript/no-implied-eval -- each scenario needs a fresh React
    compiled.set(key, new Function(...names, readFileSync(key, 'utf8')));
  }
  const module = { exports: {} };
  const load = (name) => modules[name] ?? require(name);
  compiled.get(key)(module, module.exports, load, ...Object.values(globals));
  return module.exports;
}

/** A renderer with nothing to draw. Whatever else a build asks of it does nothing. */
function rendererConfig(host, overrides) {
  const config = {
    now: host.now,
    setTimeout: host.setTimeout,
    scheduleTimeout: host.setTimeout,
    clearTimeout: host.cancel,
    cancelTimeout: host.cancel,
    scheduleMicrotask: host.queueMicrotask,
    noTimeout: -1,
    getRootHostContext: () => ({}),
    isPrimaryRenderer: true,
    supportsMutation: true,
    supportsMicrotasks: true,
    ...overrides,
  };
  const fallback = (name) => (name.startsWith('supports') ? false : () => null);
  return new Proxy(config, { get: (_, name) => config[name] ?? fallback(name) });
}

const CONCURRENT_ROOT = { old: 2, new: 1 };
const EVENT_PRIORITIES = { none: 0, continuous: 8, default: 32, idle: 268435456 };

function loadOld(release, host, scheduler, overrides) {
  const react = evaluate(`react-${release}`, 'cjs/react.production.min.js');
  const file = 'cjs/react-reconciler.production.min.js';
  const create = evaluate(`react-reconciler-${release}`, file, { react, scheduler });
  const renderer = create(rendererConfig(host, overrides));
  const root = renderer.createContainer({}, CONCURRENT_ROOT.old, false, null);
  const batch = react.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED.ReactCurrentBatchConfig;
  const at = (priority) => (handler) => scheduler.unstable_runWithPriority(priority, handler);
  return {
    react,
    root,
    mount: (element) => renderer.flushSync(() => renderer.updateContainer(element, root)),
    kinds: {
      sync: (handler) => renderer.flushSync(handler),
      discrete: (handler) => renderer.discreteUpdates(handler),
      continuous: at(scheduler.unstable_UserBlockingPriority),
      default: (handler) => handler(),
      idle: at(scheduler.unstable_IdlePriority),
      transition(handler, timeoutMs) {
        Object.assign(batch, { suspense: { timeoutMs }, transition: 1 });
        handler();
        Object.assign(batch, { suspense: null, transition: 0 });
      },
    },
  };
}

function load19(host, scheduler, overrides) {
  const react = evaluate('react', 'cjs/react.production.js');
  const file = 'cjs/react-reconciler.production.js';
  let priority = EVENT_PRIORITIES.none;
  const renderer = evaluate('react-reconciler-19', file, { react, scheduler })(
    rendererConfig(host, {
      setCurrentUpdatePriority: (next) => (priority = next),
      getCurrentUpdatePriority: () => priority,
      resolveUpdatePriority: () => priority || EVENT_PRIORITIES.default,
      ...overrides,
    }),
  );
  const fail = (error) => {
    throw error;
  };
  const root = renderer.createContainer({}, CONCURRENT_ROOT.new, null, false, null, '', fail);
  const at = (chosen) => (handler) => {
    priority = chosen;
    handler();
    priority = EVENT_PRIORITIES.none;
  };
  return {
    react,
    root,
    mount: (element) =>
      renderer.flushSyncFromReconciler(() => renderer.updateContainer(element, root)),
    kinds: {
      sync: (handler) => renderer.flushSyncFromReconciler(handler),
      discrete: (handler) => renderer.discreteUpdates(handler),
      continuous: at(EVENT_PRIORITIES.continuous),
      default: (handler) => handler(),
      idle: at(EVENT_PRIORITIES.idle),
      transition: (handler) => react.startTransition(handler),
    },
  };
}

/**
 * A release's published React, reconciler and scheduler on a virtual host, with an empty root.
 * `kinds` runs a handler as each kind of event.
 */
export function loadPublishedReact(release, host, overrides) {
  const { exports: scheduler, queues } = loadPublishedScheduler(release, host);
  const loaded =
    release === '19'
      ? load19(host, scheduler, overrides)
      : loadOld(release, host, scheduler, overrides);
  return { ...loaded, queues };
}
