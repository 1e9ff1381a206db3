import { expect, test } from 'vitest';
import { runModelled } from './modelled.ts';
import { ENDLESS, runPublished } from './published.ts';

// Stories too rare for 300 random scenarios to be sure of meeting.

const update = (at, names, append, kind = 'default') => ({
  at,
  update: names.split(' '),
  append,
  kind,
});
const child = (name, parent, more) => ({ name, parent, ...more });
const waits = { suspendsOn: 'x' };

const COLLIDING_RETRIES = {
  react: '19',
  components: [
    { name: 'App' },
    child('A', 'App', waits),
    child('B', 'A', waits),
    child('C', 'App', waits),
  ],
  events: [update(0, 'B', 'x', 'transition'), update(600, 'C A', 'x')],
};

test.each(
  Object.entries({
    'React 19 can skip an update that changed nothing, and render for it later': {
      react: '19',
      components: [{ name: 'App' }],
      events: [update(0, 'App', ''), update(10, 'App', 'a', 'sync')],
    },
    'React 16.13 trusts an eager state that came from a render it threw away': {
      react: '16.13',
      components: [
        { name: 'App' },
        child('A', 'App'),
        child('B', 'App'),
        child('C', 'A', { cost: 6 }),
      ],
      events: [
        update(0, 'A C', 'b', 'idle'),
        update(6, 'C', ''),
        update(11, 'A', '', 'discrete'),
        update(18, 'C', 'b'),
      ],
    },
    'React 16.13 misses an update whose way up goes round a hidden fragment': {
      react: '16.13',
      components: [
        { name: 'App' },
        child('A', 'App', waits),
        child('B', 'A', waits),
        child('C', 'A', waits),
      ],
      events: [
        update(6, 'B', 'x'),
        update(5430, 'C', 'c'),
        update(10718, 'A', 'x'),
        update(16968, 'C', 'a'),
      ],
    },
    'React 19 lets go of an expired render that suspends in the boundary where it resumed': {
      react: '19',
      components: [
        { name: 'App' },
        child('A', 'App', { cost: 120 }),
        child('B', 'App'),
        child('C', 'A', waits),
        child('D', 'A', { cost: 12 }),
      ],
      events: [
        update(0, 'C A', 'd', 'transition'),
        update(23, 'A', 'd', 'continuous'),
        update(30, 'C', 'x', 'transition'),
        update(52, 'B', 'd', 'sync'),
      ],
    },
    'two boundaries retry each other in React 19 until their data comes': {
      ...COLLIDING_RETRIES,
      events: [...COLLIDING_RETRIES.events, { at: 1200, resolve: 'x' }],
    },
  }),
)('%s, and so in the model', (_, story) => {
  const published = runPublished(story);
  expect(published).not.toBe(ENDLESS);
  expect(runModelled(story)).toEqual(published);
});

test.each(
  Object.entries({
    'retries whose data never comes, in React 19': COLLIDING_RETRIES,
    'a retry whose task has timed out, in React 17': {
      react: '17',
      components: [{ name: 'App', cost: 6, ...waits }, child('A', 'App')],
      events: [
        update(0, 'App', 'x', 'sync'),
        { at: 1000, resolve: 'x' },
        { at: 1000, block: 6000 },
      ],
    },
  }),
)('the published build never finishes, and the model refuses, %s', (_, story) => {
  expect([runPublished(story), runModelled(story)]).toEqual([ENDLESS, ENDLESS]);
});
