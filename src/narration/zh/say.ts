import { say as join, type Sentence } from '../sentence.ts';

const CHINESE = '[\\p{Script=Han}，。：；、（）]';
const STRAY_SPACE = new RegExp(`(?<=${CHINESE}) (?=${CHINESE})|(?<=）) `, 'gu');

/** A template spaces a gap off in case it holds a name. Where it holds Chinese, the space must go. */
export function say(...template: Parameters<typeof join>): Sentence {
  const parts: Sentence[number][] = [];
  for (const part of join(...template)) {
    const last = parts.at(-1);
    if (typeof last === 'string' && typeof part === 'string') parts[parts.length - 1] = last + part;
    else parts.push(part);
  }
  return parts.map((part) => (typeof part === 'string' ? part.replace(STRAY_SPACE, '') : part));
}
