import fc from 'fast-check';
import { UPDATE_KINDS } from '../../../src/engine/updates/scenario.ts';

const sometimes = (arbitrary, oneIn) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: oneIn - 1 }, { arbitrary, weight: 1 });
const defined = (fields) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));

// Few letters, so that updates often hit the text that shows, hides or suspends a component.
const letter = fc.constantFrom('a', 'b', 'c', 'd');
const pick = fc.nat(1000);

/** Mostly inside a slice or two; else around a bucket, a throttle or an expiry. */
const span = fc.oneof(
  { arbitrary: fc.nat(8), weight: 8 },
  { arbitrary: fc.nat(40).map((halves) => halves / 2), weight: 2 },
  { arbitrary: fc.integer({ min: 80, max: 600 }), weight: 3 },
  { arbitrary: fc.integer({ min: 4700, max: 5400 }), weight: 1 },
);

const component = (suspense) =>
  fc.record({
    parent: pick,
    cost: fc.constantFrom(undefined, 0, 0.5, 2, 3, 3, 5, 6, 6, 12, 120),
    memo: sometimes(fc.constant(true), 4),
    showsOn: sometimes(letter, 6),
    hidesOn: sometimes(letter, 6),
    suspendsOn: suspense ? sometimes(letter, 2) : fc.constant(undefined),
  });

const update = fc.record({
  update: fc.array(pick, { minLength: 1, maxLength: 3 }),
  append: fc.oneof({ arbitrary: letter, weight: 12 }, { arbitrary: fc.constant(''), weight: 1 }),
  kind: fc.constantFrom(...UPDATE_KINDS, 'transition', 'transition', undefined),
  timeout: sometimes(fc.constantFrom(0, 30, 400, 2000, 9000), 4),
});

const event = (suspense) =>
  fc.tuple(
    span,
    fc.oneof(
      { arbitrary: update, weight: 8 },
      { arbitrary: fc.record({ block: span }), weight: 2 },
      { arbitrary: fc.record({ resolve: letter }), weight: suspense ? 3 : 0 },
    ),
  );

function assemble(react, parts, timed) {
  const nameAt = (index, among = parts.length) => `C${index % among}`;
  const components = parts.map((part, index) =>
    defined({
      name: nameAt(index),
      ...part,
      ...(index === 0
        ? { parent: undefined, showsOn: undefined, hidesOn: undefined }
        : { parent: nameAt(part.parent, index) }),
    }),
  );
  let at = 0;
  const events = timed.map(([gap, fields]) =>
    defined({ at: (at += gap), ...fields, update: fields.update?.map((index) => nameAt(index)) }),
  );
  return { version: 1, lab: 'updates', react, components, events };
}

/** Random trees and events, using every field of the format. */
export function randomScenarios(react, { suspense }) {
  return fc
    .tuple(
      fc.array(component(suspense), { minLength: 1, maxLength: 9, size: 'max' }),
      fc.array(event(suspense), { minLength: 1, maxLength: 18, size: 'max' }),
    )
    .map(([parts, timed]) => assemble(react, parts, timed));
}
