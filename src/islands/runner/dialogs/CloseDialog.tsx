import type { JSX } from 'preact';
import { openStepKeys } from '../../../diary/steps.ts';
import { formsFor } from '../../../plan/forms-for-role.ts';
import { leftDrafts } from '../../../storage/left-drafts.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { ErrorText } from '../../shared/fields.tsx';
import { OpenSteps } from '../../shared/OpenSteps.tsx';
import { useAction } from '../../shared/useAction.ts';
import { usePlan } from '../../shared/usePlan.ts';
import type { PanelProps } from '../panel.ts';

export function CloseDialog({ session, show, onClose }: PanelProps): JSX.Element {
  const { run, error } = useAction();
  const plan = usePlan(session.state.header.plan.id);
  const drafts = leftDrafts(session.slot, session.state, formsFor(plan, session.state.header.role.id));
  const close = run(async () => {
    await session.record((state) => ({ kind: 'close', openSteps: openStepKeys(state) }));
    show({ name: 'export' });
  });
  return (
    <Dialog title="Chiudi il diario" onClose={onClose}>
      <p>
        {!session.state.header.staff && 'I passi aperti risulteranno non segnati. '}Dopo potrai aggiungere
        integrazioni, o riaprire il diario dal Menu.
      </p>
      {drafts.length > 0 && (
        <div class="notice tone-warning diary-card stack">
          <p>
            <strong>Scritto ma non registrato: {drafts.length}.</strong> Se chiudi ora, resta fuori dal diario
            e dal PDF.
          </p>
          {drafts.map(({ name, title, text, place }) => (
            <div key={name}>
              <p>
                <strong>{title}</strong> «{text.slice(0, 200)}»
              </p>
              <button class="button" aria-label={`Completa: ${title}`} onClick={() => show(place)}>
                Completa
              </button>
            </div>
          ))}
        </div>
      )}
      <OpenSteps state={session.state} />
      <ErrorText>{error}</ErrorText>
      <div class="actions">
        <button class="button primary" onClick={close}>
          Conferma la chiusura
        </button>
        <button class="button" onClick={onClose}>
          {session.state.header.staff ? 'Non chiudere' : 'Torna alla checklist'}
        </button>
      </div>
    </Dialog>
  );
}
