import type { ReactNode } from 'react';
import type { Sentence } from '../../narration/sentence.ts';
import { themePaint } from '../picture/paint.ts';

/** A sentence, with each name in the colour that it has in the picture. */
export function SentenceText({ sentence }: { readonly sentence: Sentence }): ReactNode {
  return sentence.map((part, index) =>
    typeof part === 'string' ? (
      part
    ) : (
      <b key={index} style={{ color: themePaint(part.tone) }}>
        {part.text}
      </b>
    ),
  );
}
