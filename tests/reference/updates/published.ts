import { createHost } from '../../../src/engine/host/host.ts';
import { PRIORITIES } from '../../../src/engine/scheduler/priority.ts';
import { loadPublishedReact } from './builds.ts';

const SUSPENSE_TAG = 13;
const [PLACEMENT, UPDATE, DELETION] = [2, 4, 8];

const MOST_TURNS = 3000;
const MOST_CLOCK_READINGS = 200_000;
export const ENDLESS = 'endless';

export function childrenShown({ components }, parent, state) {
  return components.filter(
    ({ parent: own, showsOn, hidesOn }) =>
      own === parent &&
      (showsOn === undefined || state.includes(showsOn)) &&
      (hidesOn === undefined || !state.includes(hidesOn)),
  );
}

function* fibersFrom(fiber, enters = () => true) {
  yield fiber;
  if (!enters(fiber)) return;
  for (let child = fiber.child; child; child = child.sibling) yield* fibersFrom(child, enters);
}

const componentOf = (fiber) => fiber.type?.component?.name;
const isFallback = ({ tag, memoizedState }) => tag === SUSPENSE_TAG && memoizedState !== null;

/** A boundary goes by the name of the component that it is for. */
const nameOf = (fiber) => componentOf(fiber) ?? (fiber.tag === SUSPENSE_TAG ? fiber.key : null);

function effectsOf(fiber, flags) {
  if (!nameOf(fiber)) return [];
  const names = [
    flags & DELETION && 'Deletion',
    flags & PLACEMENT && 'Placement',
    flags & UPDATE && componentOf(fiber) && 'Update',
  ];
  return names.filter(Boolean).map((flag) => `${flag} ${nameOf(fiber)}`);
}

function listedEffects(finished) {
  const effects = [];
  for (let fiber = finished.firstEffect; fiber; fiber = fiber.nextEffect) {
    effects.push(...effectsOf(fiber, fiber.flags ?? fiber.effectTag));
  }
  return effects;
}

function flaggedEffects(fiber) {
  const effects = (fiber.deletions ?? []).flatMap((gone) => effectsOf(gone, DELETION));
  const MUTATIONS = 13878;
  for (let child = fiber.child; child && fiber.subtreeFlags & MUTATIONS; child = child.sibling) {
    effects.push(...flaggedEffects(child));
  }
  return [...effects, ...effectsOf(fiber, fiber.flags & ~DELETION)];
}

/** Data whose listeners run as the virtual host's microtasks. */
function createThenable(host) {
  const listeners = [];
  const thenable = {
    arrived: false,
    // oxlint-disable-next-line unicorn/no-thenable -- this is what a component throws to suspend
    then: (listener) =>
      thenable.arrived ? host.queueMicrotask(listener) : listeners.push(listener),
    arrive() {
      thenable.arrived = true;
      listeners.splice(0).forEach((listener) => host.queueMicrotask(listener));
    },
  };
  return thenable;
}

/** Stops a build that goes on for ever, turn after turn or inside one, with no event to end it. */
function withLimits(host, { events }) {
  const lastEvent = Math.max(...events.map(({ at }) => at));
  let [since, turns, readings] = [0, 0, 0];
  function now() {
    if (host.now() > since && since < lastEvent) [since, turns, readings] = [host.now(), 0, 0];
    if (++readings > MOST_CLOCK_READINGS) throw ENDLESS;
    return host.now();
  }
  const counted = (callback) => () => {
    if (++turns > MOST_TURNS) throw ENDLESS;
    callback();
  };
  return { ...host, now, postMessage: (callback) => host.postMessage(counted(callback)) };
}

/**
 * Runs a scenario on the published builds of 16.13, 17 or 19. Gives the summary's log, each entry
 * with a `detail` read from React's own fibers and queues, or `ENDLESS`.
 */
export function runPublished(scenario) {
  const release = scenario.react ?? '19';
  const host = createHost({
    onError(error) {
      throw error;
    },
  });
  const log = [];
  const data = new Map();
  const dataFor = (name) => data.get(name) ?? data.set(name, createThenable(host)).get(name);
  let mounted = false;
  let effects = [];

  const { react, root, mount, kinds, queues } = loadPublishedReact(
    release,
    withLimits(host, scenario),
    {
      prepareForCommit() {
        effects = (release === '19' ? flaggedEffects : listedEffects)(root.current.alternate);
        return null;
      },
    },
  );

  function describeRoot() {
    const tasks = queues().queue.map(({ priorityLevel, expirationTime }) => [
      PRIORITIES[priorityLevel - 1],
      expirationTime,
    ]);
    return {
      tasks,
      pending: root.pendingLanes ?? root.firstPendingTime,
      suspended: root.suspendedLanes ?? root.firstSuspendedTime,
      pinged: root.pingedLanes ?? root.lastPingedTime,
      expired: root.expiredLanes ?? root.lastExpiredTime,
    };
  }

  function define(component) {
    const { name, cost = 1, memo, suspendsOn } = component;
    function Component() {
      const [state] = react.useState('');
      // This earns a component the Update flag whenever its state is new.
      react.useLayoutEffect(() => {}, [state]);
      const suspends =
        suspendsOn !== undefined && state.includes(suspendsOn) && !dataFor(suspendsOn).arrived;
      if (mounted) {
        const entry = { at: host.now(), render: name, state, ...(suspends && { suspends }) };
        log.push({ ...entry, detail: describeRoot() });
        host.work(cost);
      }
      if (suspends) throw dataFor(suspendsOn);
      return childrenShown(scenario, name, state).map(elementOf);
    }
    Component.component = component;
    return memo ? react.memo(Component) : Component;
  }

  const types = new Map(scenario.components.map((component) => [component, define(component)]));

  function elementOf(component) {
    const { name: key, suspendsOn } = component;
    const element = react.createElement(types.get(component), { key });
    if (suspendsOn === undefined) return element;
    return react.createElement(react.Suspense, { key, fallback: null }, element);
  }

  function logCommit(finished) {
    const components = [...fibersFrom(finished)].filter(componentOf);
    const states = components.map((fiber) => [
      componentOf(fiber),
      fiber.memoizedState.memoizedState,
    ]);
    const visible = [...fibersFrom(finished, (fiber) => !isFallback(fiber))];
    log.push({
      at: host.now(),
      commit: Object.fromEntries(states.filter(([, state]) => state !== '')),
      pending: describeRoot().pending,
      detail: {
        effects,
        screen: visible.map(componentOf).filter(Boolean),
        work: components.map((fiber) => [
          fiber.lanes ?? fiber.expirationTime,
          fiber.childLanes ?? fiber.childExpirationTime,
        ]),
      },
    });
    effects = [];
  }

  function handle(event) {
    if ('block' in event) return host.work(event.block);
    if ('resolve' in event) return dataFor(event.resolve).arrive();
    const { update, append, kind = 'default', timeout = 5000 } = event;
    return kinds[kind](() => {
      for (const name of update) {
        const fiber = [...fibersFrom(root.current)].find((found) => componentOf(found) === name);
        fiber?.memoizedState.queue.dispatch((state) => state + append);
      }
    }, timeout);
  }

  host.addEvent(0, () => mount(elementOf(scenario.components.find(({ parent }) => !parent))));
  host.run();
  mounted = true;
  effects = [];
  let { current } = root;
  Object.defineProperty(root, 'current', {
    get: () => current,
    set(finished) {
      current = finished;
      logCommit(finished);
    },
  });

  for (const event of scenario.events) host.addEvent(event.at, () => handle(event));
  try {
    host.run();
  } catch (error) {
    if (error === ENDLESS) return ENDLESS;
    throw error;
  }
  return log;
}
