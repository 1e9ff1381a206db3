import type { HEAP_LESSONS } from '../../scenario/lessons/heap.ts';
import type { LessonText } from '../catalogue.ts';

export const heapLessons: Record<(typeof HEAP_LESSONS)[number]['id'], LessonText> = {
  push: {
    title: 'Push and sift up',
    watch:
      'A new key starts in the first free slot and climbs while it beats its parent. 45 stays put, 25 climbs one level, and 5 goes all the way.',
  },
  pop: {
    title: 'Pop and sift down',
    watch:
      'The root leaves and the last item takes its place. It sinks past the smaller child each time: the larger could not be the other’s parent.',
  },
  ties: {
    title: 'Ties',
    watch:
      'React’s heap breaks ties by age, so equal keys leave in the order they came. Switch the style to Textbook, and the third overtakes the second.',
  },
  peek: {
    title: 'Peek',
    watch:
      'The smallest key is always at the root, so reading it costs nothing. The work is done beforehand, when a push restores the order.',
  },
  build: {
    title: 'Build a heap bottom-up',
    watch:
      'Heapify walks backwards from the last parent, sifting each down. Small heaps join into larger ones until the whole array is one.',
  },
  'build-or-push': {
    title: 'Build against n pushes',
    watch:
      'The same 15 keys, twice. Building takes 11 swaps, as half the items are leaves and never sift. Pushing takes 34, as those leaves climb the furthest.',
  },
  merge: {
    title: 'Merge',
    watch:
      'The new keys are appended as they come, then the whole array is heapified. Subtrees that are still in order are checked, but nothing in them moves.',
  },
  update: {
    title: 'Change a key',
    watch:
      'A key that shrinks can only need to climb, and one that grows can only need to sink. Click any node to change it yourself.',
  },
  remove: {
    title: 'Remove from the middle',
    watch:
      'The last item fills the hole. It may come from another branch, so it can need to go either way: 45 climbs, then 85 sinks.',
  },
  heapsort: {
    title: 'Heapsort',
    watch:
      'In a max-heap the root is the largest key. Each round swaps it to the end and shrinks the heap, so the sorted part grows from the right.',
  },
};
