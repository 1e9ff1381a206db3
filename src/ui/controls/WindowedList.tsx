import { useEffect, useRef, useState, type ReactNode } from 'react';

/** Rows beyond those in sight, on either side. A list this short is simply all there. */
const MARGIN = 12;
const MOST_IN_SIGHT = 30;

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
  const ref = useRef<HTMLDivElement>(null);
  const [topRow, setTopRow] = useState(0);

  useEffect(() => {
    const box = ref.current;
    if (!box || current === null) return;
    const top = current * rowHeight;
    if (top >= box.scrollTop && top + rowHeight <= box.scrollTop + box.clientHeight) return;
    box.scrollTop = top - (box.clientHeight - rowHeight) / 2;
    setTopRow(Math.floor(box.scrollTop / rowHeight));
  }, [current, rowHeight, count]);

  const first = Math.max(0, Math.min(topRow, count - MOST_IN_SIGHT) - MARGIN);
  const end = Math.min(count, topRow + MOST_IN_SIGHT + MARGIN);
  return (
    <div
      className="windowed"
      ref={ref}
      onScroll={({ currentTarget }) => setTopRow(Math.floor(currentTarget.scrollTop / rowHeight))}
    >
      <ol aria-label={label} style={{ height: count * rowHeight, paddingTop: first * rowHeight }}>
        {Array.from({ length: end - first }, (_, offset) => first + offset).map((index) => (
          <li
            key={index}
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
