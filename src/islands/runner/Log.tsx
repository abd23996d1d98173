import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { LOG_FILTERS, searchLog, type LogFilter } from '../../diary/log-search.ts';
import type { Session } from '../../storage/session.ts';
import { LogRow } from './LogRow.tsx';
import type { Show } from './panel.ts';

const FIRST_ROWS = 25;

/** The diary, latest entry first. Older entries are drawn on request, so its length costs nothing. */
export function Log({ session, show }: { session: Session; show: Show }): JSX.Element {
  const { state } = session;
  const [shown, setShown] = useState(FIRST_ROWS);
  const [query, setQuery] = useState('');
  const [filter, setFilter] = useState<LogFilter>();
  // It follows one task behind, so that the step and the dock say "saved" without waiting for it.
  const revision = session.$revision.get();
  const [drawn, setDrawn] = useState(revision);
  useLayoutEffect(() => void setTimeout(setDrawn, 0, revision), [revision]);
  return useMemo(() => {
    const found = searchLog(state, query, filter);
    const hidden = found.length - shown;
    const narrowed = !!query.trim() || !!filter;
    return (
      <section
        class={narrowed ? 'log is-narrowed' : 'log'}
        id="diario"
        aria-labelledby="log-title"
        tabIndex={-1}
      >
        <div class="log-head">
          <h2 id="log-title">Diario</h2>
          <button class="button" onClick={() => show({ name: 'export' })}>
            Esporta il PDF
          </button>
        </div>
        <div class="field log-search" role="search" aria-label="Voci del diario">
          <input
            type="search"
            aria-label="Cerca nel diario"
            placeholder="Cerca nel diario"
            value={query}
            onInput={({ currentTarget }) => setQuery(currentTarget.value)}
          />
          <select
            aria-label="Voci da mostrare"
            value={filter ?? ''}
            onChange={({ currentTarget }) => setFilter((currentTarget.value as LogFilter) || undefined)}
          >
            <option value="">Tutte le voci</option>
            {Object.keys(LOG_FILTERS).map((name) => (
              <option value={name}>{name}</option>
            ))}
          </select>
        </div>
        {narrowed && (
          <p class="log-found">
            <span role="status">
              Voci trovate: {found.length} su {state.entries.length}
            </span>
            <button class="button quiet" onClick={() => (setQuery(''), setFilter(undefined))}>
              Mostra tutte
            </button>
          </p>
        )}
        <ul>
          {found
            .slice(-shown)
            .reverse()
            .map((entry) => (
              <LogRow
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
    );
  }, [drawn, shown, query, filter]);
}
