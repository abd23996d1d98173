import type { JSX } from 'preact';
import { describe } from '../../../diary/describe.ts';
import { amendmentsFor } from '../../../diary/rules.ts';
import { textOf, timeOf } from '../../../diary/state.ts';
import { formatStamp } from '../../../diary/time.ts';
import type { Entry } from '../../../diary/types.ts';
import { written } from '../../../diary/written.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { Choices, ErrorText, TextField } from '../../shared/fields.tsx';
import { useAction } from '../../shared/useAction.ts';
import { useDraft } from '../../shared/useDraft.ts';
import { NOW, readWhen, WhenFields } from '../../shared/When.tsx';
import type { PanelProps } from '../Panels.tsx';

const CHANGES = { time: "Correggi l'ora", text: 'Correggi il testo', retract: 'Annulla la voce' };

export function CorrectionDialog({ session, entry, onClose }: PanelProps & { entry: Entry }): JSX.Element {
  const { state } = session;
  const changes = amendmentsFor(state, entry).filter(
    (change) => change === 'time' || change === 'text' || change === 'retract',
  );
  const [draft, update, clear] = useDraft(`${session.slot}:correction:${entry.id}`, {
    change: changes[0]!,
    text: 'text' in entry ? textOf(state, entry) : '',
    reason: '',
    when: NOW,
  });
  const { run, error } = useAction();
  const { label, text } = describe(state, entry);

  const save = run(async () => {
    const common = {
      kind: 'correction',
      amends: entry.seq,
      reason: draft.reason.trim() || undefined,
    } as const;
    if (draft.change === 'time') {
      const time = readWhen(draft.when);
      if (!time) throw new Error("Scrivi l'ora in cui è successo.");
      await session.record({ ...common, change: 'time', time });
    } else if (draft.change === 'text') {
      if (!draft.text.trim()) throw new Error('Scrivi il testo corretto, oppure annulla la voce.');
      await session.record({ ...common, change: 'text', ...written(draft.text.trim(), !!entry.personal) });
    } else {
      await session.record({ ...common, change: 'retract' });
    }
    clear();
    onClose();
  });

  return (
    <Dialog title={`Correggi la voce n. ${entry.seq}`} onClose={onClose}>
      <p class="entry-text">
        <b>{label}</b> {text}
        <span class="hint">{formatStamp(timeOf(state, entry))}. La voce originale resta nel diario.</span>
      </p>
      <form onSubmit={save}>
        {changes.length > 1 && (
          <Choices
            legend="Correzione"
            value={draft.change}
            options={changes.map((id) => ({ id, name: CHANGES[id] }))}
            onChange={(change) => update({ change })}
          />
        )}
        {draft.change === 'time' && <WhenFields value={draft.when} onChange={(when) => update({ when })} />}
        {draft.change === 'text' && (
          <TextField
            label="Testo corretto"
            rows={3}
            value={draft.text}
            onInput={(value) => update({ text: value })}
          />
        )}
        <TextField
          label="Motivo"
          hint="Facoltativo. Non scrivere qui dati personali."
          value={draft.reason}
          onInput={(reason) => update({ reason })}
        />
        <ErrorText>{error}</ErrorText>
        <div class="actions">
          <button class="button primary">Registra la correzione</button>
        </div>
      </form>
    </Dialog>
  );
}
