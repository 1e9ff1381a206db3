import type { ReactNode } from 'react';
import { page } from '../../narration/en/page.ts';
import { FIRST_LESSON } from '../../scenario/lessons/scheduler.ts';
import { Problems } from '../controls/Problems.tsx';
import type { Progress } from '../labs/load-view.ts';
import { writeAddress } from '../store/address.ts';
import { openLesson } from '../store/navigation.ts';
import { cancelRun } from '../store/session.ts';
import { notify, useStore, type Notice } from '../store/store.ts';
import { useViewStore } from '../store/view.ts';
import { useWords } from '../store/words.ts';

function Running({ steps, total }: Progress): ReactNode {
  const words = useWords({ page }).page;
  return (
    <div className="panel running">
      <label>
        {total ? words.indexing(total) : words.running(steps)}
        <progress key={total} {...(total && { value: steps, max: total })} />
      </label>
      <button type="button" className="button" onClick={cancelRun}>
        {words.cancel}
      </button>
    </div>
  );
}

function Alert({ about, refused, problems, fileName }: Notice): ReactNode {
  const words = useWords({ page }).page;
  const isBadLink = refused && about === 'link';
  const heading = refused ? words.refused[about] : words.accepted;

  function dismiss(): void {
    notify(null);
    if (isBadLink) writeAddress('replace');
  }

  return (
    <Problems
      problems={problems}
      warning={!refused}
      heading={fileName ? `${fileName}: ${heading}` : heading}
    >
      <div className="row">
        <button type="button" className="button" onClick={dismiss}>
          {isBadLink ? words.carryOn : words.dismiss}
        </button>
        {isBadLink && (
          <button type="button" className="button" onClick={() => void openLesson(FIRST_LESSON)}>
            {words.firstLesson}
          </button>
        )}
      </div>
    </Problems>
  );
}

/** What floats above the page: a long run's progress, and what was wrong with some input. */
export function Notices(): ReactNode {
  const notice = useStore((state) => state.notice);
  const progress = useViewStore((state) => state.progress);
  return (
    <div className="notices">
      {progress && <Running {...progress} />}
      {notice && <Alert {...notice} />}
    </div>
  );
}
