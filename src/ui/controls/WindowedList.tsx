import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { useSize } from './use-size.ts';

/** A list this short is simply all there. */
const SHORT = 50;
/** Rows beyond those in sight, on either side. */
const MARGIN = 3;

interface Props {
  readonly label: string;
  readonly count: number;
  readonly rowHeight: number;
  /** The row where the action is, which is kept in sight. */
  readonly current: number | null;
  readonly renderRow: (index: number) => ReactNode;
}

/** A scrolling list of any length that renders only the rows near those in sight. */
export function WindowedList({ label, count, rowHeight, current, renderRow }: Props): ReactNode {
  const [boxRef, { height }] = useSize();
  const list = useRef<HTMLOListElement>(null);
  const inSight = Math.max(1, Math.floor(height / rowHeight));
  const [topRow, setTopRow] = useState(0);
  const [jump, setJump] = useState<{ readonly row: number }>();

  // Deciding this while rendering spares a first render of rows that would be scrolled away.
  const [followed, setFollowed] = useState('');
  if (followed !== `${current} ${inSight}`) {
    setFollowed(`${current} ${inSight}`);
    if (current !== null && (current < topRow || current >= topRow + inSight)) {
      const row = Math.max(0, Math.min(current - (inSight >> 1), count - inSight));
      setTopRow(row);
      setJump({ row });
    }
  }
  useLayoutEffect(() => {
    const box = list.current?.parentElement;
    if (box && jump) box.scrollTop = jump.row * rowHeight;
  }, [jump, rowHeight]);

  const length = count <= SHORT ? count : Math.min(count, inSight + 2 * MARGIN);
  const first = Math.max(0, Math.min(topRow - MARGIN, count - length));
  return (
    <div
      className="windowed"
      ref={boxRef}
      onScroll={({ currentTarget }) => setTopRow(Math.round(currentTarget.scrollTop / rowHeight))}
    >
      <ol
        ref={list}
        aria-label={label}
        style={{ height: count * rowHeight, paddingTop: first * rowHeight }}
      >
        {Array.from({ length }, (_, offset) => first + offset).map((index) => (
          // A row that leaves the window lends its element to the one that enters.
          <li
            key={index % length}
            style={{ height: rowHeight }}
            aria-setsize={count}
            aria-posinset={index + 1}
            aria-current={index === current ? 'step' : undefined}
          >
            {renderRow(index)}
          </li>
        ))}
      </ol>
    </div>
  );
}
