import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeProblem, en, zh } from '../../src/index.ts';

test('every reason that an engine gives for refusing a scenario is put into words', () => {
  const sources = readdirSync('src/engine', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(`src/engine/${file}`, 'utf8'));
  const features = sources.join('').match(/(?<=feature: ')[\w-]+/g);
  expect(features).toContain('suspense-in-15');
  for (const feature of features) {
    for (const words of [en, zh]) {
      expect(describeProblem({ code: 'unsupported', feature }, words)).not.toContain(feature);
    }
  }
});
