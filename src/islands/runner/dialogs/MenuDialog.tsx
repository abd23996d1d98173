import type { JSX } from 'preact';
import { routes } from '../../../plan/routes.ts';
import { href } from '../../../site/href.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import type { PanelProps } from '../Panels.tsx';

const ITEMS = [
  { name: 'export', text: 'Esporta il PDF', afterClosing: true },
  { name: 'zero', text: 'Ora zero', afterClosing: false },
  { name: 'handover', text: 'Passa le consegne', afterClosing: false },
  { name: 'contacts', text: 'I tuoi numeri', afterClosing: true },
  { name: 'close', text: 'Chiudi il diario', afterClosing: false },
] as const;

export function MenuDialog({ session, show, onClose }: PanelProps): JSX.Element {
  const { closed, header } = session.state;
  return (
    <Dialog title="Menu" onClose={onClose}>
      <div class="stack">
        {ITEMS.filter(({ afterClosing }) => afterClosing || !closed).map(({ name, text }) => (
          <button class="button" onClick={() => show({ name })}>
            {text}
          </button>
        ))}
      </div>
      <div class="actions">
        <a class="button quiet" href={href('/diari/')}>
          I tuoi diari
        </a>
        <a class="button quiet" href={href(routes.plan(encodeURIComponent(header.plan.id)))}>
          Consulta il piano
        </a>
      </div>
    </Dialog>
  );
}
