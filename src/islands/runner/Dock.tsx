import type { JSX } from 'preact';
import { describe } from '../../diary/describe.ts';
import { formatTime } from '../../diary/time.ts';
import type { Session } from '../../storage/session.ts';
import type { Show } from './panel.ts';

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
  const { entries, error, refused } = session.$unsaved.get();
  const last = state.entries.at(-1)!;
  const { label, text } = describe(state, last);
  return (
    <div class="dock">
      {entries.length > 0 && (
        <div class="notice tone-danger" role="alert">
          <strong>Voci non salvate: {entries.length}.</strong> {error} Restano in questa pagina: puoi
          continuare ed esportarle.
          <div class="shortcuts">
            <button class="button primary" onClick={() => session.retry()}>
              Riprova
            </button>
            <button class="button" onClick={() => show({ name: 'export' })}>
              Esporta subito
            </button>
          </div>
        </div>
      )}
      {refused.length > 0 && (
        <div class="notice tone-warning" role="alert">
          <strong>Voci non accettate, da riscrivere.</strong>
          {refused.map(({ entry, reason }) => (
            <p>
              {formatTime(entry)} «{describe(state, entry).text}»: {reason}
            </p>
          ))}
          <button class="button" onClick={() => session.dismissRefused()}>
            Le ho riscritte
          </button>
        </div>
      )}
      <p class={`last-entry tone-${entries.length > 0 ? 'danger' : 'ok'}`} role="status">
        <strong>
          {entries.length > 0 ? 'NON salvata' : 'Salvata'} n. {last.seq}
        </strong>{' '}
        {formatTime(last)} {label}: {text.slice(0, 120)}
      </p>
      <div class="dock-buttons">
        <button class="phone-only" onClick={() => goTo('.is-next input', '.runner h1')}>
          Passi
        </button>
        <button class="phone-only" onClick={() => goTo('#diario')}>
          Diario
        </button>
        <button class="main" onClick={() => show({ name: 'write' })}>
          {state.closed ? 'Integra' : 'Scrivi'}
        </button>
        {hasForms && <button onClick={() => show({ name: 'forms' })}>Moduli</button>}
        <button onClick={() => show({ name: 'menu' })}>Menu</button>
      </div>
    </div>
  );
}
