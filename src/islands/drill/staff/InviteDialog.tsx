import type { JSX } from 'preact';
import { encodeInvitation } from '../../../diary/invitation.ts';
import { encodeObserverLink } from '../../../drill/directing/observer-link.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { Invite } from '../Invite.tsx';
import type { StaffDialogProps } from './staff-panel.ts';

/** Others look at this screen, so the style sheet hides the script behind it. */
export function InviteDialog({
  session,
  cast,
  observers,
  onClose,
}: StaffDialogProps & { observers: boolean }): JSX.Element {
  const { event, plan } = session.state.header;
  const invitation = { id: event.id, name: event.name, plan: plan.id };
  return (
    <Dialog title={observers ? 'Invita gli osservatori' : 'Invita le postazioni'} wide onClose={onClose}>
      <p>
        {observers
          ? 'Mostralo solo agli osservatori: contiene gli obiettivi, ma nessun messaggio del copione.'
          : 'Ogni postazione inquadra il codice e sceglie il suo ruolo. Il codice non dice nulla del copione.'}
      </p>
      <Invite
        fragment={
          observers
            ? encodeObserverLink({ ...invitation, objectives: cast.objectives })
            : encodeInvitation(invitation)
        }
        label={`Codice QR per ${observers ? 'osservare' : 'partecipare a'} ${event.name}`}
      />
    </Dialog>
  );
}
