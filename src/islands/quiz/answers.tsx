import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

type Props = { options: string[]; given?: string[]; onGive: (answer: string[]) => void };

export function Options({ options, answer, given, onGive }: Props & { answer: string }): JSX.Element {
  return (
    <div class="stack" role="group" aria-label="Risposte">
      {options.map((option) => {
        const mark = given && (option === answer ? 'right' : given.includes(option) ? 'wrong' : undefined);
        return (
          <button
            key={option}
            type="button"
            class="choice answer"
            data-mark={mark}
            aria-disabled={!!given}
            onClick={() => onGive([option])}
          >
            <span
              class="badge"
              role={mark && 'img'}
              aria-label={mark && (mark === 'right' ? 'Giusta' : 'Sbagliata')}
            >
              {mark && (mark === 'right' ? '✓' : '✕')}
            </span>
            {option}
          </button>
        );
      })}
    </div>
  );
}

/** A tap numbers a step and another takes the number back. Nothing moves until the answer is given. */
export function Sequence({ options, steps, given, onGive }: Props & { steps: string[] }): JSX.Element {
  const [picked, setPicked] = useState<string[]>([]);
  if (given) {
    return (
      <ol class="stack">
        {steps.map((step, index) => (
          <li key={step} class="choice answer" data-mark={given[index] === step ? 'right' : 'wrong'}>
            <span class="badge">{index + 1}</span>
            <span>
              {step}
              {given[index] !== step && (
                <span class="hint">L'avevi messo al posto {given.indexOf(step) + 1}</span>
              )}
            </span>
          </li>
        ))}
      </ol>
    );
  }
  const toggle = (step: string): void =>
    setPicked(picked.includes(step) ? picked.filter((each) => each !== step) : [...picked, step]);
  return (
    <>
      <p class="muted">Toccali dal primo all'ultimo. Un altro tocco toglie il numero.</p>
      <div class="stack" role="group" aria-label="Passi">
        {options.map((step) => (
          <button
            key={step}
            type="button"
            class="choice answer"
            aria-pressed={picked.includes(step)}
            onClick={() => toggle(step)}
          >
            <span class="badge">{picked.indexOf(step) + 1 || ''}</span>
            {step}
          </button>
        ))}
      </div>
      <div class="actions">
        <button
          type="button"
          class="button primary"
          disabled={picked.length < options.length}
          onClick={() => onGive(picked)}
        >
          Controlla
        </button>
      </div>
    </>
  );
}
