import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatTime } from '../../../base/time.ts';
import { describe } from '../../../diary/describe.ts';
import { lastUndoable, withdraw } from '../../../drill/directing/commands.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { ErrorText } from '../../shared/fields.tsx';
import { useAction } from '../../shared/useAction.ts';
import type { StaffDialogProps } from './staff-panel.ts';

export function UndoDialog({ session, onClose }: StaffDialogProps): JSX.Element {
  const [entry] = useState(() => lastUndoable(session.state));
  const { run, error } = useAction();
  const said = entry && describe(session.state, entry);
  return (
    <Dialog title="Annulla l'ultima azione" onClose={onClose}>
      {said ? (
        <>
          <p class="entry-text">
            <b>
              {formatTime(entry)} {said.label}
            </b>{' '}
            {said.text}
          </p>
          <p class="hint">
            La voce resta nel diario, annullata. Da lì puoi ripristinarla, e correggere le altre.
          </p>
          <ErrorText>{error}</ErrorText>
          <div class="actions">
            <button class="button primary" onClick={run(() => session.record(withdraw(entry)).then(onClose))}>
              Annulla questa azione
            </button>
          </div>
        </>
      ) : (
        <p>Non c'è niente da annullare.</p>
      )}
    </Dialog>
  );
}
