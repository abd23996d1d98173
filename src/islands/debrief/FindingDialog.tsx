import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Debrief } from '../../debrief/analyse.ts';
import { checkFinding, citations, linkTo, type EntryLink, type Finding } from '../../debrief/findings.ts';
import { filterRows } from '../../debrief/view/filter.ts';
import { rowText } from '../../debrief/wording/entries.ts';
import { headerOfDebrief } from '../../debrief/wording/event.ts';
import { randomId } from '../../diary/chain.ts';
import { formatTime } from '../../base/time.ts';
import { saveFinding } from '../../storage/debrief.ts';
import { Dialog } from '../shared/Dialog.tsx';
import { ErrorText, TextField } from '../shared/fields.tsx';
import { useAction } from '../shared/useAction.ts';
import { useDraft } from '../shared/useDraft.ts';
import type { Lead } from './Flag.tsx';

export const FINDING_DRAFTS = 'debrief/finding/';
const MOST_MATCHES = 5;

/** `suggested` is the wording that a "Segnala" button proposed. */
type Draft = Finding & { suggested?: string };
const BLANK: Draft = { id: '', event: '', text: '', entries: [], action: '', owner: '', due: '' };

const merged = (links: EntryLink[]): EntryLink[] => [
  ...new Map(links.map((link) => [link.hash, link])).values(),
];

type Props = { debrief: Debrief; finding?: Finding; lead?: Lead; onClose: () => void };

export function FindingDialog({ debrief, finding, lead, onClose }: Props): JSX.Element {
  const [draft, update, clear] = useDraft<Draft>(FINDING_DRAFTS + (finding?.id ?? 'new'), finding ?? BLANK);
  const [search, setSearch] = useState('');
  const { run, error } = useAction();
  useLayoutEffect(() => {
    // What someone has typed is kept and gains the entries. A suggestion that nobody touched gives way.
    const typed = draft.action || draft.owner || draft.due || draft.text !== (draft.suggested ?? '');
    const entries = lead?.rows.map(linkTo) ?? [];
    if (typed) update({ entries: merged([...draft.entries, ...entries]) });
    else update({ entries, text: lead?.text ?? '', suggested: lead?.text });
  }, []);
  const matches = useMemo(
    () => (search.trim() ? filterRows(debrief.timeline, { kind: 'all', text: search }) : []),
    [debrief, search],
  );
  const cited = useMemo(
    () => citations(debrief, draft.entries),
    [debrief, draft.entries.map(({ hash }) => hash).join()],
  );
  const discard = (): void => {
    clear();
    onClose();
  };
  const submit = run(async () => {
    const { suggested, id, event, ...fields } = draft;
    await saveFinding(
      checkFinding({ ...fields, id: id || randomId(), event: event || headerOfDebrief(debrief).id }),
    );
    discard();
  });
  return (
    <Dialog title={finding ? 'Modifica la non conformità' : 'Nuova non conformità'} onClose={onClose}>
      <form onSubmit={submit}>
        <TextField
          label="Che cosa non ha funzionato"
          rows={3}
          value={draft.text}
          onInput={(text) => update({ text })}
        />
        <TextField
          label="Azione correttiva"
          rows={2}
          value={draft.action}
          onInput={(action) => update({ action })}
        />
        <div class="field-row">
          <TextField
            label="Responsabile"
            hint="Un ente o un incarico"
            suggestions={headerOfDebrief(debrief).plan.roles.map(({ name }) => name)}
            value={draft.owner}
            onInput={(owner) => update({ owner })}
          />
          <TextField
            label="Scadenza"
            hint="Es. 20/12/2026"
            value={draft.due}
            onInput={(due) => update({ due })}
          />
        </div>
        <fieldset>
          <legend>Voci collegate</legend>
          <ul class="cited">
            {draft.entries.map(({ hash, label }, index) => (
              <li key={hash}>
                <span>{cited[index]}</span>
                <button
                  type="button"
                  class="button quiet"
                  aria-label={`Scollega: ${label}`}
                  onClick={() => update({ entries: draft.entries.filter((each) => each.hash !== hash) })}
                >
                  Scollega
                </button>
              </li>
            ))}
          </ul>
          <TextField label="Cerca una voce da collegare" value={search} onInput={setSearch} />
          <ul class="cited">
            {matches.slice(0, MOST_MATCHES).map((row) => (
              <li>
                <span>
                  {row.log.label}, {formatTime(row)}. {rowText(row)}
                </span>
                <button
                  type="button"
                  class="button quiet"
                  aria-label={`Collega: ${linkTo(row).label}`}
                  onClick={() => update({ entries: merged([...draft.entries, linkTo(row)]) })}
                >
                  Collega
                </button>
              </li>
            ))}
          </ul>
          <p class="hint" role="status">
            {search.trim() && matches.length === 0 && 'Nessuna voce contiene queste parole.'}
            {matches.length > MOST_MATCHES &&
              `Le prime ${MOST_MATCHES} di ${matches.length}: aggiungi una parola.`}
          </p>
        </fieldset>
        <ErrorText>{error}</ErrorText>
        <div class="actions">
          <button class="button primary">Salva</button>
          <button type="button" class="button" onClick={discard}>
            {finding ? 'Scarta le modifiche' : 'Scarta la bozza'}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
