import type { JSX } from 'preact';
import { SaveStatus } from '../../runner/SaveStatus.tsx';
import type { StaffProps } from './staff-panel.ts';

const BUTTONS = {
  director: { add: 'Aggiungi', shift: 'Sposta', undo: 'Annulla', menu: 'Menu' },
  observer: { observe: 'Osserva', undo: 'Annulla', menu: 'Menu' },
  closed: { export: 'Esporta', write: 'Integra', menu: 'Menu' },
};

type Name = keyof typeof BUTTONS.director | keyof typeof BUTTONS.observer | keyof typeof BUTTONS.closed;

export function StaffDock({ session, show }: StaffProps): JSX.Element {
  const { closed, header } = session.state;
  const buttons = Object.entries(BUTTONS[closed ? 'closed' : header.staff!.job]) as [Name, string][];
  return (
    <div class="dock">
      <SaveStatus session={session} show={show} />
      <div class="dock-buttons">
        {buttons.map(([name, text], index) => (
          <button key={name} class={index === 0 ? 'main' : undefined} onClick={() => show({ name })}>
            {text}
          </button>
        ))}
      </div>
    </div>
  );
}
