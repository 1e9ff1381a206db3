import type { ScenarioComponent, UpdatesScenario } from '../../engine/updates/scenario.ts';
import type { Lesson } from './lesson.ts';

type Story = Pick<UpdatesScenario, 'react' | 'components' | 'events'>;

function lesson<Id extends string>(
  id: Id,
  story: Story,
  more?: Pick<Lesson, 'compare'>,
): Lesson<Id> {
  return { id, scenario: { version: 1, lab: 'updates', ...story }, ...more };
}

/** A search page: a cheap box to type in, and results that are slow to render. */
const SEARCH: ScenarioComponent[] = [
  { name: 'App' },
  { name: 'Input', parent: 'App' },
  { name: 'List', parent: 'App', cost: 2 },
  { name: 'RowA', parent: 'List', cost: 4 },
  { name: 'RowB', parent: 'List', cost: 4 },
];

const PAIR: ScenarioComponent[] = [
  { name: 'App' },
  { name: 'Clock', parent: 'App' },
  { name: 'Feed', parent: 'App', cost: 2 },
];

export const UPDATES_LESSONS = [
  lesson('fibers', {
    components: [
      { name: 'App' },
      { name: 'Header', parent: 'App' },
      { name: 'Main', parent: 'App' },
      { name: 'Post', parent: 'Main' },
      { name: 'Likes', parent: 'Main' },
    ],
    events: [
      { at: 0, update: ['Main'], append: 'a' },
      { at: 10, update: ['Main'], append: 'b' },
    ],
  }),
  lesson(
    'stack-against-fiber',
    {
      react: '15',
      components: SEARCH.map((part) => (part.parent === 'List' ? { ...part, cost: 12 } : part)),
      events: [
        { at: 0, update: ['List'], append: 'a', kind: 'transition' },
        { at: 4, update: ['Input'], append: 'k', kind: 'discrete' },
      ],
    },
    { compare: { react: '19' } },
  ),
  lesson('buckets', {
    react: '16.13',
    components: PAIR,
    events: [
      { at: 0, update: ['Clock'], append: 'a' },
      { at: 100, block: 100 },
      { at: 120, update: ['Feed'], append: 'b' },
      { at: 180, update: ['Clock'], append: 'c' },
      { at: 260, update: ['Feed'], append: 'd' },
    ],
  }),
  lesson('interruption', {
    components: SEARCH,
    events: [
      { at: 0, update: ['List'], append: 'a', kind: 'transition' },
      { at: 3, update: ['Input'], append: 'k', kind: 'discrete' },
    ],
  }),
  lesson('rebase', {
    components: [{ name: 'App' }, { name: 'Text', parent: 'App', cost: 2 }],
    events: [
      { at: 0, update: ['Text'], append: 'A', kind: 'discrete' },
      { at: 10, update: ['Text'], append: 'B', kind: 'transition' },
      { at: 10, update: ['Text'], append: 'C', kind: 'discrete' },
    ],
  }),
  lesson('expiry', {
    react: '17',
    components: SEARCH,
    events: [
      { at: 0, update: ['List'], append: 'a', kind: 'transition' },
      { at: 2, update: ['Input'], append: 'j', kind: 'discrete' },
      { at: 10, block: 6000 },
      { at: 11, update: ['Input'], append: 'k', kind: 'discrete' },
    ],
  }),
  lesson('free-lane', {
    react: '17',
    components: [
      { name: 'App' },
      { name: 'List', parent: 'App', cost: 6 },
      { name: 'Input', parent: 'App' },
    ],
    events: [
      { at: 0, update: ['List'], append: 'a', kind: 'discrete' },
      { at: 2, update: ['Input'], append: 'b', kind: 'discrete' },
      { at: 2, update: ['Input'], append: 'c', kind: 'sync' },
      { at: 10, update: ['Input'], append: 'd', kind: 'discrete' },
    ],
  }),
  lesson(
    'waiting-on-data',
    {
      react: '17',
      components: [
        { name: 'App' },
        { name: 'Profile', parent: 'App', cost: 2, suspendsOn: 'p' },
        { name: 'Tabs', parent: 'App', cost: 2 },
      ],
      events: [
        { at: 0, update: ['Profile'], append: 'p', kind: 'transition' },
        { at: 20, update: ['Tabs'], append: 't', kind: 'transition' },
        { at: 1000, resolve: 'p' },
      ],
    },
    { compare: { react: '19' } },
  ),
  lesson('memo', {
    components: [
      { name: 'App' },
      { name: 'Plain', parent: 'App', cost: 4 },
      { name: 'Memo', parent: 'App', cost: 4, memo: true },
      { name: 'Inner', parent: 'Memo' },
    ],
    events: [
      { at: 0, update: ['App'], append: 'a' },
      { at: 10, update: ['App', 'Inner'], append: 'b' },
    ],
  }),
  lesson('effects', {
    react: '17',
    components: [
      { name: 'App' },
      { name: 'Login', parent: 'App', hidesOn: 'in' },
      { name: 'Inbox', parent: 'App', showsOn: 'in' },
      { name: 'Mail', parent: 'Inbox' },
      { name: 'Footer', parent: 'App' },
    ],
    events: [{ at: 0, update: ['App'], append: 'in', kind: 'discrete' }],
  }),
];
