import type { JSX } from 'preact';
import { timeOf, zeroOf } from '../../../diary/state.ts';
import { formatStamp } from '../../../base/time.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { ErrorText } from '../../shared/fields.tsx';
import { useAction } from '../../shared/useAction.ts';
import type { PanelProps } from '../panel.ts';

export function ZeroDialog({ session, onClose }: PanelProps): JSX.Element {
  const zero = zeroOf(session.state);
  const { run, error } = useAction();
  return (
    <Dialog title="Ora zero" onClose={onClose}>
      <p>
        Chi dirige chiama l'ora zero via radio. Tocca il pulsante in quell'istante: il debriefing userà questa
        voce per allineare gli orologi delle postazioni.
      </p>
      {zero && (
        <p class="notice tone-ok">
          Già registrata: {formatStamp(timeOf(session.state, zero))}. Ripetila solo se viene chiamata di nuovo
          per tutti.
        </p>
      )}
      <ErrorText>{error}</ErrorText>
      <button class="button primary zero" onClick={run(() => session.record({ kind: 'zero' }).then(onClose))}>
        Ora zero adesso
      </button>
    </Dialog>
  );
}
