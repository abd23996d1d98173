import type { JSX } from 'preact';
import { isRetracted, zeroOf } from '../../../diary/state.ts';
import type { StaffProps } from './staff-panel.ts';

export function Observer({ session, cast, show }: StaffProps): JSX.Element {
  const { state } = session;
  const countOf = (objective: string): number =>
    state.entries.filter(
      (entry) => entry.kind === 'observation' && entry.objective === objective && !isRetracted(state, entry),
    ).length;
  return (
    <>
      {!state.closed && !zeroOf(state) && (
        <div class="notice tone-notice">
          <p>
            Quando la direzione chiama l'ora zero, registrala anche tu: allinea il tuo orologio agli altri.
          </p>
          <button class="button" onClick={() => show({ name: 'zero' })}>
            Ora zero
          </button>
        </div>
      )}
      <h2>Obiettivi</h2>
      <p class="hint">
        {cast.objectives.length > 0
          ? "Tocca un obiettivo appena vedi qualcosa: vale l'ora del tocco."
          : 'Questa esercitazione non ne ha. Tocca «Osserva» appena vedi qualcosa.'}
      </p>
      <div class="stack">
        {cast.objectives.map(({ id, text }, index) => (
          <button
            class="button objective"
            disabled={!!state.closed}
            onClick={() => show({ name: 'observe', objective: id })}
          >
            {index + 1}. {text}
            <small class="hint">Osservazioni: {countOf(id)}</small>
          </button>
        ))}
      </div>
    </>
  );
}
