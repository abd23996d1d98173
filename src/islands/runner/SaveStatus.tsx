import type { JSX } from 'preact';
import { describe } from '../../diary/describe.ts';
import { formatTime } from '../../diary/time.ts';
import type { Session } from '../../storage/session.ts';
import type { Show } from './panel.ts';

/** Whether the last entry is saved, and what to do if it is not. */
export function SaveStatus({ session, show }: { session: Session; show: Show }): JSX.Element {
  const { state } = session;
  const { entries, error, refused } = session.$unsaved.get();
  const last = state.entries.at(-1)!;
  const { label, text } = describe(state, last);
  return (
    <>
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
    </>
  );
}
