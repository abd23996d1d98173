import type { JSX } from 'preact';
import type { DiaryState } from '../../diary/state.ts';
import { openSteps, type PlacedStep } from '../../diary/steps.ts';

const listOf = (steps: PlacedStep[]): JSX.Element => (
  <ul class="open-steps">
    {steps.map(({ list, step }) => (
      <li>
        <span class={`chip tone-${list.tone}`}>{list.phaseName}</span> {step.text}
      </li>
    ))}
  </ul>
);

/** The steps that are due and unmarked, then those of which nobody has said whether they apply. */
export function OpenSteps({ state }: { state: DiaryState }): JSX.Element | null {
  if (state.header.staff) return null;
  const open = openSteps(state);
  const undecided = openSteps(state, 'undecided');
  return (
    <>
      {open.length === 0 ? (
        <p class="notice tone-ok">Nessun passo aperto.</p>
      ) : (
        <>
          <h3>Passi ancora aperti: {open.length}</h3>
          {listOf(open)}
        </>
      )}
      {undecided.length > 0 && (
        <details>
          <summary>Passi condizionati senza risposta: {undecided.length}</summary>
          <p class="hint">Non hai indicato se ricorrono. Non contano tra i passi aperti.</p>
          {listOf(undecided)}
        </details>
      )}
    </>
  );
}
