import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatDate, formatTime } from '../../diary/time.ts';
import { routes } from '../../plan/routes.ts';
import { href } from '../../site/href.ts';
import type { Summary } from '../../storage/database.ts';
import { listDiaries } from '../../storage/diaries.ts';

/** The way back to the diary last written in, if it is still open. */
export function Resume(): JSX.Element | null {
  const [open, setOpen] = useState<Summary>();
  // A storage failure is reported where a diary starts.
  useEffect(
    () =>
      void listDiaries().then(
        (all) => setOpen(all.find(({ closed }) => !closed)),
        () => undefined,
      ),
    [],
  );
  return open ? (
    <a class="resume" href={href(routes.diary(open.slot))}>
      <strong>Riprendi il diario aperto</strong>
      <span>
        {formatTime(open.updated)} del {formatDate(open.updated)} · {open.header.role.name} · {open.listName}
      </span>
    </a>
  ) : null;
}
