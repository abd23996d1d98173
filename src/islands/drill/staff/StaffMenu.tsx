import type { JSX } from 'preact';
import { href } from '../../../site/href.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import type { StaffDialogProps } from './staff-panel.ts';

const DIRECTOR_ITEMS = [
  ['invite-posts', 'Invita le postazioni'],
  ['invite-observers', 'Invita gli osservatori'],
  ['observe', "Scrivi un'osservazione"],
] as const;
const OPEN_ITEMS = [
  ['zero', 'Ora zero'],
  ['write', 'Scrivi una voce libera'],
  ['handover', 'Passa le consegne'],
  ['export', 'Esporta il PDF'],
  ['close', 'Chiudi il diario'],
] as const;
const CLOSED_ITEMS = [
  ['export', 'Esporta il PDF'],
  ['reopen', 'Riapri il diario'],
] as const;

export function StaffMenu({ session, show, onClose }: StaffDialogProps): JSX.Element {
  const { closed, header } = session.state;
  const directs = header.staff?.job === 'director';
  const items = closed ? CLOSED_ITEMS : [...(directs ? DIRECTOR_ITEMS : []), ...OPEN_ITEMS];
  return (
    <Dialog title="Menu" onClose={onClose}>
      <div class="stack">
        {directs && (
          <button class="button" onClick={() => print()}>
            Stampa il copione
          </button>
        )}
        {items.map(([name, text]) => (
          <button class="button" onClick={() => show({ name })}>
            {text}
          </button>
        ))}
      </div>
      <div class="actions">
        <a class="button quiet" href={href('/diari/')}>
          I tuoi diari
        </a>
        <a class="button quiet" href={href('/debriefing/')}>
          Debriefing
        </a>
      </div>
    </Dialog>
  );
}
