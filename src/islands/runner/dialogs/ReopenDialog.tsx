import type { JSX } from 'preact';
import { Dialog } from '../../shared/Dialog.tsx';
import { ErrorText, TextField } from '../../shared/fields.tsx';
import { useAction } from '../../shared/useAction.ts';
import { useDraft } from '../../shared/useDraft.ts';
import type { PanelProps } from '../panel.ts';

export function ReopenDialog({ session, onClose }: PanelProps): JSX.Element {
  const [{ reason }, update, clear] = useDraft(`${session.slot}:reopen`, { reason: '' });
  const { run, error } = useAction();
  const save = run(async () => {
    const { closed } = session.state;
    // Another tab may have reopened it already.
    if (closed) {
      await session.record({
        kind: 'correction',
        amends: closed.seq,
        change: 'retract',
        reason: reason.trim() || undefined,
      });
    }
    clear();
    onClose();
  });
  return (
    <Dialog title="Riapri il diario" onClose={onClose}>
      <p>
        La chiusura resta nel diario, annullata. Se hai già consegnato il PDF, alla fine esportalo di nuovo.
      </p>
      <form onSubmit={save}>
        <TextField
          label="Motivo"
          hint="Facoltativo. Non scrivere qui dati personali."
          value={reason}
          onInput={(value) => update({ reason: value })}
        />
        <ErrorText>{error}</ErrorText>
        <div class="actions">
          <button class="button primary">Riapri il diario</button>
        </div>
      </form>
    </Dialog>
  );
}
