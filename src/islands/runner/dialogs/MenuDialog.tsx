import type { JSX } from 'preact';
import { routes } from '../../../plan/routes.ts';
import { href } from '../../../site/href.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import type { PanelProps } from '../panel.ts';

/** An item with `closed` is offered only while the diary is, or is not, closed. */
const ITEMS = [
  { name: 'export', text: 'Esporta il PDF' },
  { name: 'zero', text: 'Ora zero', closed: false },
  { name: 'handover', text: 'Passa le consegne', closed: false },
  { name: 'contacts', text: 'I tuoi numeri' },
  { name: 'event', text: "Correggi tipo o nome dell'evento", closed: false },
  { name: 'role', text: 'Ho sbagliato ruolo', closed: false },
  { name: 'close', text: 'Chiudi il diario', closed: false },
  { name: 'reopen', text: 'Riapri il diario', closed: true },
] as const;

export function MenuDialog({ session, show, onClose }: PanelProps): JSX.Element {
  const { closed, header } = session.state;
  const barred = header.mode === 'simulazione' ? ['event', 'role', 'reopen'] : [];
  const items = ITEMS.filter(({ name }) => !barred.includes(name));
  return (
    <Dialog title="Menu" onClose={onClose}>
      <div class="stack">
        {items
          .filter((item) => !('closed' in item) || item.closed === !!closed)
          .map(({ name, text }) => (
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
