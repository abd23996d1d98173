import type { JSX } from 'preact';
import { formatDateAndMinute } from '../../base/time.ts';
import type { Attempt } from '../../drill/practice/attempts.ts';

const MOST_SHOWN = 8;

/** This attempt beside the earlier ones at the same role and scenario. */
export function AttemptList({ attempt, earlier }: { attempt: Attempt; earlier: Attempt[] }): JSX.Element {
  return (
    <section aria-labelledby="attempts">
      <h2 id="attempts">I tuoi tentativi</h2>
      {earlier.length === 0 ? (
        <p class="muted">È il primo in questo ruolo e scenario. Dal prossimo trovi qui il confronto.</p>
      ) : (
        <ol class="attempts">
          {[attempt, ...earlier.slice(0, MOST_SHOWN)].map((each) => (
            <li key={each.id}>
              <span>
                {each === attempt ? 'Questo' : formatDateAndMinute(each.began)} ·{' '}
                {each.guided ? 'guidata' : 'a memoria'}
                {!each.complete && ' · interrotta'}
              </span>
              <strong>
                {each.right} su {each.total}
              </strong>
              <progress aria-hidden="true" max={each.total || 1} value={each.right} />
              <small>
                Mancati: {each.missed.length} · in ritardo: {each.late.length} · registrati male:{' '}
                {each.wrong.length}
              </small>
            </li>
          ))}
        </ol>
      )}
    </section>
  );
}
