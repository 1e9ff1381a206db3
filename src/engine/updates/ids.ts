import { at } from '../arrays.ts';

/**
 * - `suspense`: the boundary around a component that can suspend
 * - `content`: what hides a boundary's child (Offscreen from 17 on, a Fragment in 16.13)
 */
export type Tag = 'root' | 'component' | 'suspense' | 'content';

const TAGS: readonly Tag[] = ['component', 'suspense', 'content'];
export const ROOT_PLACE = 0;
export const NO_FIBER = -1;

/** A place in the tree. It has at most two fibers, which take turns at being current. */
export function placeOf(tag: Tag, component: number): number {
  return tag === 'root' ? ROOT_PLACE : 1 + component * TAGS.length + TAGS.indexOf(tag);
}

export function fiberId(place: number, copy: 0 | 1): number {
  return place * 2 + copy;
}

export function placeOfFiber(fiber: number): number {
  return fiber >> 1;
}

export function tagOfFiber(fiber: number): Tag {
  const place = placeOfFiber(fiber);
  return place === ROOT_PLACE ? 'root' : at(TAGS, (place - 1) % TAGS.length);
}

/** The component at a place, or the one that its boundary is for; −1 at the root. */
export function componentAt(place: number): number {
  return Math.floor((place - 1) / TAGS.length);
}

export function componentOfFiber(fiber: number): number {
  return componentAt(placeOfFiber(fiber));
}
