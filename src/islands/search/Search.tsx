import type { JSX } from 'preact';
import { useEffect, useId, useRef, useState } from 'preact/hooks';
import { href } from '../../site/href.ts';
import type { Catalog } from '../../study/search/catalog.ts';
import { search, type Filters, type Results } from '../../study/search/search.ts';
import { counted } from '../../study/words.ts';
import { Select } from '../shared/Select.tsx';
import { useDraft } from '../shared/useDraft.ts';
import { Hits } from './Hits.tsx';
import { loadIndex } from './load.ts';

const NO_FILTERS: Filters = { plan: '', role: '', phase: '' };
const PAGE = 10;
const PAUSE_MS = 150;
const FAILED = 'La ricerca non si è caricata. Controlla la connessione e ricarica la pagina.';

function describe({ hits, absent, partial }: Results, query: string, filtered: boolean): string {
  const where = filtered ? ' con questi filtri' : '';
  if (hits.length === 0)
    return `Nessun risultato per «${query}»${where}. Prova con altre parole o con una sigla.`;
  const count = counted(hits.length, 'risultato', 'risultati');
  if (absent.length > 0)
    return `Nessuna pagina contiene «${absent.join('», «')}»${where}. Per le altre parole: ${count}.`;
  return partial ? `Nessuna pagina contiene tutte le parole${where}. Con alcune: ${count}.` : `${count}.`;
}

const describeSlips = ({ corrections }: Results): string =>
  corrections.map(({ typed, meant }) => `Ho cercato «${meant}» al posto di «${typed}». `).join('');

/** Down and up move between the box and the hits. */
function moveFocus(event: JSX.TargetedKeyboardEvent<HTMLElement>): void {
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, .hits a')];
  const at = stops.indexOf(event.target as HTMLElement);
  const next = at < 0 ? undefined : stops[at + ({ ArrowDown: 1, ArrowUp: -1 }[event.key] ?? NaN)];
  if (!next) return;
  event.preventDefault();
  next.focus();
}

export function Search({ onFollow }: { onFollow?: () => void }): JSX.Element {
  const [{ query }, setDraft] = useDraft('search', { query: '' });
  const [filters, setFilters] = useState(NO_FILTERS);
  const [catalog, setCatalog] = useState<Catalog>();
  const [answer, setAnswer] = useState<{ request: string; results?: Results; status: string }>();
  const [shown, setShown] = useState(PAGE);
  const box = useRef<HTMLInputElement>(null);
  const id = useId();
  const typed = query.trim();
  const request = JSON.stringify([typed, filters]);

  useEffect(() => {
    box.current?.focus();
    box.current?.select();
  }, []);

  useEffect(() => {
    let current = true;
    const run = async (): Promise<void> => {
      const index = await loadIndex();
      setCatalog(index.catalog);
      const home = location.pathname
        .slice(href('/').length)
        .split('/')
        .find((part) => index.catalog.plans.some(({ id }) => id === part));
      const results = typed ? await search(index, typed, filters, home) : undefined;
      if (!current) return;
      setShown(PAGE);
      setAnswer({
        request,
        results,
        status: results ? describeSlips(results) + describe(results, typed, !!filters.plan) : '',
      });
    };
    const timer = setTimeout(
      () => run().catch(() => current && setAnswer({ request, status: FAILED })),
      PAUSE_MS,
    );
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [request]);

  const plan = catalog?.plans.find((each) => each.id === filters.plan);
  const hits = answer?.results?.hits ?? [];
  const busy = answer?.request !== request;
  const toFirstHit = (event: JSX.TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    // On a phone this also puts the keyboard away, which uncovers the hits.
    if (!busy) event.currentTarget.querySelector<HTMLElement>('.hits a')?.focus();
  };

  return (
    <form class="search" role="search" onSubmit={toFirstHit} onKeyDown={moveFocus}>
      <div class="field">
        <label for={id}>Che cosa cerchi?</label>
        <input
          id={id}
          ref={box}
          type="search"
          autocomplete="off"
          maxLength={200}
          value={query}
          onInput={({ currentTarget }) => setDraft({ query: currentTarget.value })}
        />
      </div>
      <div class="field-row">
        <Select
          label="Piano"
          all="Tutti i piani"
          value={filters.plan}
          options={catalog?.plans ?? []}
          onChange={(chosen) => setFilters({ ...NO_FILTERS, plan: chosen })}
        />
        {plan && (
          <>
            <Select
              label="Ruolo"
              all="Tutti"
              value={filters.role}
              options={plan.roles}
              onChange={(role) => setFilters({ ...filters, role })}
            />
            <Select
              label="Fase"
              all="Tutte"
              value={filters.phase}
              options={plan.phases}
              onChange={(phase) => setFilters({ ...filters, phase })}
            />
          </>
        )}
      </div>
      <p role="status" class="muted" aria-busy={busy}>
        {answer?.status || (typed ? 'Cerco…' : 'Scegli un piano per filtrare anche per ruolo e per fase.')}
      </p>
      {catalog && hits.length > 0 && (
        <Hits hits={hits.slice(0, shown)} catalog={catalog} onFollow={onFollow} />
      )}
      {hits.length > shown && (
        <p>
          <button type="button" class="button" onClick={() => setShown(shown + PAGE)}>
            Mostra altri risultati
          </button>
        </p>
      )}
    </form>
  );
}
