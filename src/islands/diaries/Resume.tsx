import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { MODE_NAMES } from '../../diary/describe.ts';
import { openDiaries } from '../../diary/offers.ts';
import { formatDate, formatTime } from '../../base/time.ts';
import { routes } from '../../plan/routes.ts';
import { href } from '../../site/href.ts';
import type { Summary } from '../../storage/database.ts';
import { listDiaries } from '../../storage/diaries.ts';
import { settle } from '../shared/tapGuard.ts';

/** Enough for someone who holds two posts. The rest are on the list of diaries. */
const MOST_SHOWN = 2;

/** The way back to the diaries of events that are still going on. */
export function Resume(): JSX.Element | null {
  const [diaries, setDiaries] = useState<Summary[]>([]);
  const links = useRef<HTMLDivElement>(null);
  // A storage failure is reported where a diary starts.
  useEffect(() => void listDiaries().then(setDiaries, () => undefined), []);
  useLayoutEffect(() => void (links.current && settle(links.current)), [diaries]);
  const shown = openDiaries(diaries, Date.now()).underWay.slice(0, MOST_SHOWN);
  if (shown.length === 0) return null;
  return (
    <div class="resume" ref={links}>
      {shown.map(({ slot, header, updated, listName }) => (
        <a class={`mode-${header.mode}`} href={href(routes.diary(slot))}>
          <strong>Riprendi il diario · {MODE_NAMES[header.mode]}</strong>
          <span>
            {header.role.name} · {listName || header.event.name} · {formatTime(updated)} del{' '}
            {formatDate(updated)}
          </span>
        </a>
      ))}
    </div>
  );
}
