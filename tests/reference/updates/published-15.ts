import { JSDOM } from 'jsdom';
import { createHost } from '../../../src/engine/host/host.ts';
import { evaluate } from './builds.ts';
import { childrenShown } from './published.ts';

const { window } = new JSDOM();
const globals = { window, document: window.document, navigator: window.navigator };
const react = evaluate('react-15', 'dist/react.min.js', {}, globals);
const dom = evaluate('react-dom-15', 'dist/react-dom.min.js', { react }, globals);

/** Runs a scenario on the published React 15. A commit lists what is then in the DOM. */
export function runPublished15(scenario) {
  const host = createHost({
    onError(error) {
      throw error;
    },
  });
  const container = window.document.createElement('div');
  const instances = new Map();
  const log = [];
  let mounted = false;

  const define = ({ name, cost = 1, memo }) =>
    class extends (memo ? react.PureComponent : react.Component) {
      state = { text: '' };

      componentDidMount() {
        instances.set(name, this);
      }

      componentWillUnmount() {
        instances.delete(name);
      }

      render() {
        const { text } = this.state;
        if (mounted) {
          log.push({ at: host.now(), render: name, state: text });
          host.work(cost);
        }
        const children = childrenShown(scenario, name, text).map(elementOf);
        return react.createElement('div', { id: name, title: text }, children);
      }
    };
  const types = new Map(scenario.components.map((component) => [component, define(component)]));
  const elementOf = (component) =>
    react.createElement(types.get(component), { key: component.name });

  function handle({ update, append }) {
    const targets = update.flatMap((name) => instances.get(name) ?? []);
    if (targets.length === 0) return;
    dom.unstable_batchedUpdates(() => {
      for (const target of targets) target.setState(({ text }) => ({ text: text + append }));
    });
    const states = [...container.querySelectorAll('div')].map(({ id, title }) => [id, title]);
    const commit = Object.fromEntries(states.filter(([, state]) => state !== ''));
    log.push({ at: host.now(), commit, pending: 0 });
  }

  dom.render(elementOf(scenario.components.find(({ parent }) => !parent)), container);
  mounted = true;
  for (const event of scenario.events) {
    host.addEvent(event.at, () =>
      'update' in event ? handle(event) : host.work(event.block ?? 0),
    );
  }
  host.run();
  dom.unmountComponentAtNode(container);
  return log;
}
