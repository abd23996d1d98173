import type { JSX } from 'preact';
import type { DiaryState } from '../../diary/state.ts';
import { openSteps } from '../../diary/steps.ts';

export function OpenSteps({ state }: { state: DiaryState }): JSX.Element {
  const open = openSteps(state);
  if (open.length === 0) return <p class="notice tone-ok">Nessun passo aperto.</p>;
  return (
    <>
      <h3>Passi ancora aperti: {open.length}</h3>
      <ul class="open-steps">
        {open.map(({ list, step }) => (
          <li>
            <span class={`chip tone-${list.tone}`}>{list.phaseName}</span> {step.text}
          </li>
        ))}
      </ul>
    </>
  );
}
