import type { Tone } from '../../../narration/sentence.ts';
import type { UpdatesWords } from '../../../narration/updates/names.ts';
import type { Box } from '../../picture/scene.ts';

/** From the weakest to the strongest: a cell shows the last that it has. */
const SIGNS = { pending: '●', suspended: '‖', rendering: '▸', expired: '!' } as const;
export type Mark = keyof typeof SIGNS;
const MARKS = Object.keys(SIGNS) as Mark[];

export function legend({ updates }: UpdatesWords): string {
  return MARKS.map((mark) => `${SIGNS[mark]} ${updates.marks[mark]}`).join('  ·  ');
}

export interface MarkedLook extends Pick<Box, 'tone' | 'accent'> {
  readonly sign: string | null;
  readonly names: readonly string[];
}

/** How a lane or an expiration time looks, given which marks it has. */
export function markedLook(
  has: Readonly<Record<Mark, boolean>>,
  tone: Tone,
  { updates }: UpdatesWords,
): MarkedLook {
  const marks = MARKS.filter((mark) => has[mark]);
  const strongest = marks.at(-1);
  return {
    sign: strongest ? SIGNS[strongest] : null,
    tone: has.expired ? 'danger' : strongest ? tone : 'muted',
    accent: has.rendering,
    names: marks.map((mark) => updates.marks[mark]),
  };
}
