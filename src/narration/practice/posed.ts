import type { HeapName } from '../../engine/heap/steps.ts';
import type { Words } from '../catalogue.ts';
import type { Fact } from '../narration.ts';
import type { Sentence } from '../sentence.ts';

export type PracticeWords = Words<'practice' | 'heap' | 'scheduler' | 'sift'>;

/** An item or a task that the learner picks, with its slot if it is in a heap. */
export interface Picked {
  readonly subject: number;
  readonly slot?: { readonly heap: HeapName; readonly index: number } | undefined;
}

/** Null picks nothing: it stays, it goes last, the scheduler yields. */
export type Guess = Picked | null;

export interface Option {
  readonly label: string;
  readonly guess: Guess;
}

/** A question in words. Only `mistakeIn` knows the answer. */
export interface Posed {
  readonly prompt: Sentence;
  /** The step to draw while asking. Its own accents and badge have to be left out. */
  readonly drawn: number;
  /** The item or task that the question is about. */
  readonly subject: number | null;
  /** What it takes to answer, beyond the picture. */
  readonly facts: readonly Fact[];
  readonly how: string;
  readonly options: readonly Option[];
  /** Why a guess is wrong, or null if it is right. */
  readonly mistakeIn: (guess: Guess) => Sentence | null;
}
