import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { handover } from '../../../diary/handover.ts';
import { writeDraft } from '../../../storage/drafts.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { ErrorText, TextField } from '../../shared/fields.tsx';
import { OpenSteps } from '../../shared/OpenSteps.tsx';
import { useAction } from '../../shared/useAction.ts';
import { useDraft } from '../../shared/useDraft.ts';
import type { PanelProps } from '../panel.ts';

export function HandoverDialog({ session, show, onClose }: PanelProps): JSX.Element {
  const { state } = session;
  const [draft, update, clear] = useDraft(`${session.slot}:handover`, { to: '', faults: '' });
  const [done, setDone] = useState(false);
  const { run, error } = useAction();

  const save = run(async () => {
    await session.record((now) => handover(now, draft.to, draft.faults));
    // The next diary on this device must not start under the name of whoever left.
    writeDraft('operator', { name: draft.to.trim() });
    clear();
    setDone(true);
  });

  return (
    <Dialog title="Passa le consegne" onClose={onClose}>
      {done ? (
        <>
          <p class="notice tone-ok" role="status">
            Consegne registrate. In servizio: <strong>{state.operator}</strong>.
          </p>
          <p>
            Se chi subentra usa un altro dispositivo, dagli il PDF: lo aprirà da «Opera», «I tuoi diari»,
            «Subentra da un PDF».
          </p>
          <div class="actions">
            <button class="button primary" onClick={onClose}>
              Continua qui
            </button>
            <button class="button" onClick={() => show({ name: 'export' })}>
              Esporta il PDF
            </button>
          </div>
        </>
      ) : (
        <form onSubmit={save}>
          <p>
            Smonta: <strong>{state.operator}</strong>
          </p>
          <TextField label="Chi subentra" value={draft.to} onInput={(to) => update({ to })} />
          <TextField
            label="Avarie di mezzi e apparati"
            hint="Lascia vuoto se non ce ne sono"
            rows={2}
            value={draft.faults}
            onInput={(faults) => update({ faults })}
          />
          <OpenSteps state={state} />
          <ErrorText>{error}</ErrorText>
          <div class="actions">
            <button class="button primary">Registra le consegne</button>
          </div>
        </form>
      )}
    </Dialog>
  );
}
