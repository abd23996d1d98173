import type { JSX } from 'preact';
import type { Session } from '../../storage/session.ts';
import type { Show } from './panel.ts';
import { SaveStatus } from './SaveStatus.tsx';

function goTo(...selectors: string[]): void {
  const target = selectors.map((selector) => document.querySelector<HTMLElement>(selector)).find(Boolean);
  target?.scrollIntoView();
  target?.focus({ preventScroll: true });
}

/** Under the thumb: whether the last entry is saved, and the ways out of the checklist. */
export function Dock({
  session,
  hasForms,
  show,
}: {
  session: Session;
  hasForms: boolean;
  show: Show;
}): JSX.Element {
  const { state } = session;
  return (
    <div class="dock">
      <SaveStatus session={session} show={show} />
      <div class="dock-buttons">
        <button class="phone-only" onClick={() => goTo('.is-next input', '.runner-steps')}>
          Passi
        </button>
        <button class="phone-only" onClick={() => goTo('#diario')}>
          Diario
        </button>
        <button class="main" onClick={() => show({ name: 'write' })}>
          {state.closed ? 'Integra' : 'Scrivi'}
        </button>
        {/* Always there: the plan loads later, and a button that came with it would move the others. */}
        <button disabled={!hasForms} onClick={() => show({ name: 'forms' })}>
          Moduli
        </button>
        <button onClick={() => show({ name: 'menu' })}>Menu</button>
      </div>
    </div>
  );
}
