import type { ReactNode } from 'react';
import { problems as english } from '../../narration/en/problems.ts';
import { describeProblem } from '../../narration/problems.ts';
import type { Problem } from '../../scenario/problem.ts';
import { useWords } from '../store/words.ts';

interface Props {
  readonly problems: readonly (Problem | string)[];
  /** The input was accepted all the same. */
  readonly warning?: boolean;
  readonly heading?: string | undefined;
  readonly children?: ReactNode;
}

/** An alert that names the cause of each problem, or nothing if there is none. */
export function Problems({ problems, warning, heading, children }: Props): ReactNode {
  const words = useWords({ problems: english });
  if (problems.length === 0) return null;
  return (
    <div role="alert" className={warning ? 'alert warning' : 'alert'}>
      {heading && <strong>{heading}</strong>}
      {problems.map((problem, index) => (
        <p key={index}>{typeof problem === 'string' ? problem : describeProblem(problem, words)}</p>
      ))}
      {children}
    </div>
  );
}
