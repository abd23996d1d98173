import type { JSX } from 'preact';
import { openStepKeys } from '../../../diary/steps.ts';
import { readLocal } from '../../../storage/local.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { ErrorText } from '../../shared/fields.tsx';
import { OpenSteps } from '../../shared/OpenSteps.tsx';
import { useAction } from '../../shared/useAction.ts';
import type { PanelProps } from '../Panels.tsx';

export function CloseDialog({ session, show, onClose }: PanelProps): JSX.Element {
  const { run, error } = useAction();
  const halfTyped = readLocal<{ text: string }>(`${session.slot}:write`)?.text.trim();
  const close = run(async () => {
    await session.record((state) => ({ kind: 'close', openSteps: openStepKeys(state) }));
    show({ name: 'export' });
  });
  return (
    <Dialog title="Chiudi il diario" onClose={onClose}>
      <p>Dopo la chiusura potrai solo aggiungere integrazioni. I passi aperti risulteranno non segnati.</p>
      {halfTyped && (
        <p class="notice tone-warning">
          In «Scrivi» c'è un testo non ancora registrato: «{halfTyped.slice(0, 200)}»
        </p>
      )}
      <OpenSteps state={session.state} />
      <ErrorText>{error}</ErrorText>
      <div class="actions">
        <button class="button primary" onClick={close}>
          Conferma la chiusura
        </button>
        <button class="button" onClick={onClose}>
          Torna alla checklist
        </button>
      </div>
    </Dialog>
  );
}
