import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { describe } from '../../diary/describe.ts';
import { amendmentsFor } from '../../diary/rules.ts';
import { isRetracted, type DiaryState } from '../../diary/state.ts';
import { formatDate, formatIso, formatTime, formatZone } from '../../diary/time.ts';
import type { Entry } from '../../diary/types.ts';
import type { Session } from '../../storage/session.ts';
import type { Show } from './panel.ts';

type RowProps = { state: DiaryState; entry: Entry; saved: boolean; show: Show };

function Row({ state, entry, saved, show }: RowProps): JSX.Element {
  return useMemo(() => {
    const { label, text, lines, remarks } = describe(state, entry);
    const retracted = isRetracted(state, entry);
    return (
      <li class={retracted ? 'entry is-retracted' : 'entry'}>
        <p class="entry-head">
          <b>n. {entry.seq}</b>{' '}
          <time dateTime={formatIso(entry)}>
            <b>{formatTime(entry)}</b> {formatDate(entry)} {formatZone(entry)}
          </time>
          {!saved && <span class="chip tone-danger">NON SALVATA</span>}
        </p>
        <p class="entry-text">
          <b>{label}</b> {text}
        </p>
        <p class="entry-lines">{[...lines, entry.operator].join('\n')}</p>
        {remarks.length > 0 && <p class="entry-remarks">{remarks.join(' ')}</p>}
        {!state.closed && !retracted && amendmentsFor(state, entry).length > 0 && (
          <button
            class="button quiet"
            aria-label={`Correggi la voce n. ${entry.seq}`}
            onClick={() => show({ name: 'entry', seq: entry.seq })}
          >
            Correggi
          </button>
        )}
      </li>
    );
  }, [entry, saved, state.closed, state.corrections.get(entry.seq)?.length]);
}

const FIRST_ROWS = 25;

/** The diary, latest entry first. Older entries are drawn on request, so its length costs nothing. */
export function Log({ session, show }: { session: Session; show: Show }): JSX.Element {
  const { state } = session;
  const [shown, setShown] = useState(FIRST_ROWS);
  const hidden = state.entries.length - shown;
  // It follows one task behind, so that the step and the dock say "saved" without waiting for it.
  const revision = session.$revision.get();
  const [drawn, setDrawn] = useState(revision);
  useLayoutEffect(() => void setTimeout(setDrawn, 0, revision), [revision]);
  return useMemo(
    () => (
      <section class="log" id="diario" aria-labelledby="log-title" tabIndex={-1}>
        <div class="log-head">
          <h2 id="log-title">Diario</h2>
          <button class="button" onClick={() => show({ name: 'export' })}>
            Esporta il PDF
          </button>
        </div>
        <ul>
          {state.entries
            .slice(-shown)
            .reverse()
            .map((entry) => (
              <Row
                key={entry.id}
                state={state}
                entry={entry}
                saved={entry.seq <= session.saved}
                show={show}
              />
            ))}
        </ul>
        {hidden > 0 && (
          <button class="button" onClick={() => setShown(shown * 4)}>
            Mostra le voci precedenti ({hidden})
          </button>
        )}
      </section>
    ),
    [drawn, shown],
  );
}
