import type { JSX } from 'preact';
import { MODE_NAMES } from '../../../diary/describe.ts';
import { defaultEventName } from '../../../diary/opening.ts';
import type { Mode } from '../../../diary/types.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { Choices, ErrorText, TextField } from '../../shared/fields.tsx';
import { useAction } from '../../shared/useAction.ts';
import { useDraft } from '../../shared/useDraft.ts';
import type { PanelProps } from '../panel.ts';

/** Corrects whether the event is a drill or real, and its name. */
export function EventDialog({ session, onClose }: PanelProps): JSX.Element {
  const { header, entries } = session.state;
  const [draft, update, clear] = useDraft(`${session.slot}:event`, {
    mode: header.mode,
    name: header.event.name,
  });
  const { run, error } = useAction();

  // A real event must not go on being called "Esercitazione del…".
  const chooseMode = (mode: Mode): void => {
    const isUnnamed = draft.name === defaultEventName(draft.mode, entries[0]!);
    update({ mode, name: isUnnamed ? defaultEventName(mode, entries[0]!) : draft.name });
  };

  const save = run(async () => {
    await session.record({
      kind: 'correction',
      amends: 1,
      change: 'event',
      mode: draft.mode,
      name: draft.name.trim(),
    });
    clear();
    onClose();
  });

  return (
    <Dialog title="Tipo e nome dell'evento" onClose={onClose}>
      <form onSubmit={save}>
        <Choices
          legend="Tipo di evento"
          value={draft.mode}
          onChange={chooseMode}
          options={(['esercitazione', 'reale'] as const).map((id) => ({ id, name: MODE_NAMES[id] }))}
        />
        <TextField label="Nome dell'evento" value={draft.name} onInput={(name) => update({ name })} />
        <p class="hint">Vale per tutto il diario. Il PDF dirà anche come era stato aperto.</p>
        <ErrorText>{error}</ErrorText>
        <div class="actions">
          <button class="button primary">Registra la correzione</button>
        </div>
      </form>
    </Dialog>
  );
}
