import type { Key } from './scenario.ts';

/** Negative when `a` is smaller. Text goes by code point, which `<` gets wrong beyond U+FFFF. */
export function compareKeys(a: Key, b: Key): number {
  if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : Number(a > b);
  const [first, second] = [String(a), String(b)];
  let index = 0;
  while (index < first.length && first[index] === second[index]) index++;
  return (first.codePointAt(index) ?? -1) - (second.codePointAt(index) ?? -1);
}
