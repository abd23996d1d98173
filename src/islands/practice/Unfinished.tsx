import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatDate, formatHourAndMinute } from '../../base/time.ts';
import { routes } from '../../plan/routes.ts';
import { href } from '../../site/href.ts';
import type { Summary } from '../../storage/database.ts';
import { listDiaries } from '../../storage/diaries.ts';

const MOST_SHOWN = 3;

/** The way back to the plan's simulations that were left half played. */
export function Unfinished({ plan }: { plan: string }): JSX.Element | null {
  const [diaries, setDiaries] = useState<Summary[]>([]);
  // A storage failure is reported where a diary starts.
  useEffect(() => void listDiaries().then(setDiaries, () => undefined), []);
  const open = diaries.filter(({ header, closed }) => header.practice && header.plan.id === plan && !closed);
  if (open.length === 0) return null;
  return (
    <>
      <h2>Lasciate a metà</h2>
      <div class="stack">
        {open.slice(0, MOST_SHOWN).map(({ slot, header, updated }) => (
          <a class="card" key={slot} href={href(routes.simulation(plan, slot))}>
            <strong>Riprendi · {header.event.name}</strong>
            <span>
              {header.role.name} · {formatHourAndMinute(updated)} del {formatDate(updated)}
            </span>
          </a>
        ))}
      </div>
    </>
  );
}
