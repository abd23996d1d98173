import type { JSX } from 'preact';
import { describe } from '../../../diary/describe.ts';
import type { Input } from '../../../diary/recorder.ts';
import { amendmentsFor, type Amendment } from '../../../diary/rules.ts';
import { routeOf, textOf, timeOf } from '../../../diary/state.ts';
import { formatStamp, stampAt } from '../../../base/time.ts';
import type { Entry } from '../../../diary/types.ts';
import { NOW } from '../../../diary/when.ts';
import { written } from '../../../diary/personal-text.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { Check, Choices, ErrorText, TextField } from '../../shared/fields.tsx';
import { useAction } from '../../shared/useAction.ts';
import { useDraft } from '../../shared/useDraft.ts';
import { readWhen, WhenFields } from '../../shared/When.tsx';
import type { PanelProps } from '../panel.ts';
import { RouteFields, trimmedRoute } from './RouteFields.tsx';

type Offered = Exclude<Amendment, 'event'>;

const NAMES: Record<Offered, string> = {
  detail: 'Aggiungi un dettaglio',
  time: "Correggi l'ora",
  text: 'Correggi il testo',
  route: 'Correggi Da, A o Canale',
  retract: 'Annulla la voce',
  restore: 'Ripristina la voce',
};
const BUTTONS: Partial<Record<Offered, string>> = { detail: "Registra l'aggiunta", restore: NAMES.restore };

/** Every way to amend one entry. The event's type and name have a dialog of their own. */
export function CorrectionDialog({
  session,
  entry,
  show,
  onClose,
}: PanelProps & { entry: Entry }): JSX.Element {
  const { state } = session;
  const offered = amendmentsFor(state, entry).filter((each) => each !== 'event');
  const [draft, update, clear] = useDraft(`${session.slot}:correction:${entry.id}`, {
    change: offered[0],
    text: 'text' in entry ? textOf(state, entry) : '',
    detail: '',
    personal: !!entry.personal,
    route: entry.kind === 'message' ? routeOf(state, entry) : { from: '', to: '', channel: '' },
    reason: '',
    when: NOW,
  });
  const { run, error } = useAction();
  const { label, text } = describe(state, entry);
  const change = offered.find((each) => each === draft.change) ?? offered[0];

  const inputFor = (chosen: Offered): Input => {
    const common = {
      kind: 'correction',
      amends: entry.seq,
      reason: draft.reason.trim() || undefined,
    } as const;
    switch (chosen) {
      case 'detail':
        if (!draft.detail.trim()) throw new Error('Scrivi il dettaglio da aggiungere.');
        return { kind: 'detail', amends: entry.seq, ...written(draft.detail.trim(), draft.personal) };
      case 'time':
        if (!draft.when.time.trim()) throw new Error("Scrivi l'ora in cui è successo.");
        return {
          ...common,
          change: chosen,
          time: readWhen(draft.when, timeOf(state, entry)) ?? stampAt(Date.now()),
        };
      case 'text':
        if (!draft.text.trim()) throw new Error('Scrivi il testo corretto, oppure annulla la voce.');
        return { ...common, change: chosen, ...written(draft.text.trim(), !!entry.personal) };
      case 'route':
        return { ...common, change: chosen, ...trimmedRoute(draft.route) };
      default:
        return { ...common, change: chosen };
    }
  };

  const save = run(async () => {
    await session.record(inputFor(change!));
    clear();
    onClose();
  });

  return (
    <Dialog
      title={`${change === 'restore' ? 'Ripristina' : 'Correggi'} la voce n. ${entry.seq}`}
      onClose={onClose}
    >
      <p class="entry-text">
        <b>{label}</b> {text}
        <span class="hint">{formatStamp(timeOf(state, entry))}. La voce originale resta nel diario.</span>
      </p>
      {entry.kind === 'open' && (
        <div class="actions">
          <button class="button" onClick={() => show({ name: 'event' })}>
            Correggi tipo o nome dell'evento
          </button>
          <button class="button" onClick={() => show({ name: 'role' })}>
            Ho sbagliato ruolo
          </button>
        </div>
      )}
      {change ? (
        <form onSubmit={save}>
          {offered.length > 1 && (
            <Choices
              legend="Correzione"
              value={change}
              options={offered.map((id) => ({ id, name: NAMES[id] }))}
              onChange={(chosen) => update({ change: chosen })}
            />
          )}
          {change === 'detail' && (
            <>
              <TextField
                label="Dettaglio"
                rows={3}
                value={draft.detail}
                onInput={(detail) => update({ detail })}
              />
              <Check checked={draft.personal} onChange={(personal) => update({ personal })}>
                Contiene dati personali
              </Check>
            </>
          )}
          {change === 'time' && (
            <WhenFields
              value={draft.when}
              corrected={timeOf(state, entry)}
              onChange={(when) => update({ when })}
            />
          )}
          {change === 'text' && (
            <TextField
              label="Testo corretto"
              rows={3}
              value={draft.text}
              onInput={(value) => update({ text: value })}
            />
          )}
          {change === 'route' && (
            <RouteFields
              state={state}
              value={draft.route}
              onChange={(part) => update({ route: { ...draft.route, ...part } })}
            />
          )}
          {change === 'retract' && entry.kind === 'checklist' && (
            <p class="notice tone-warning">
              I passi di questa fase non saranno più dovuti e le sue spunte non conteranno. Se la apri di
              nuovo, i tempi ripartono da zero.
            </p>
          )}
          {change !== 'detail' && (
            <TextField
              label="Motivo"
              hint="Facoltativo. Non scrivere qui dati personali."
              value={draft.reason}
              onInput={(reason) => update({ reason })}
            />
          )}
          <ErrorText>{error}</ErrorText>
          <div class="actions">
            <button class="button primary">{BUTTONS[change] ?? 'Registra la correzione'}</button>
          </div>
        </form>
      ) : (
        <p class="notice">Ora questa voce non si può correggere. Se il diario è chiuso, riaprilo dal Menu.</p>
      )}
    </Dialog>
  );
}
