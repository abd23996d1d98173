import type { JSX } from 'preact';
import { formatDuration } from '../../base/time.ts';
import type { Attempt } from '../../drill/practice/attempts.ts';
import type { Part } from '../../drill/practice/part.ts';
import { withFault, type Review } from '../../drill/practice/review.ts';
import { SourceLink } from './SourceLink.tsx';

const SECTIONS = [
  { kind: 'missed', title: 'Mancati', tone: 'danger' },
  { kind: 'late', title: 'In ritardo', tone: 'warning' },
  { kind: 'wrong', title: 'Registrati male', tone: 'warning' },
] as const;

type Props = { part: Part; review: Review; previous?: Attempt };

/** Each step that went wrong, with its source, and then those that went well. */
export function Faults({ part: { plan }, review, previous }: Props): JSX.Element {
  const clean = review.steps.filter(({ faults }) => faults.length === 0);
  return (
    <>
      {SECTIONS.filter(({ kind }) => withFault(review, kind).length > 0).map(({ kind, title, tone }) => (
        <section key={kind} aria-labelledby={kind}>
          <h2 id={kind}>{title}</h2>
          <ul class="stack faults">
            {withFault(review, kind).map(({ ref, list, step, faults }) => (
              <li key={ref} class={`card tone-${tone}`}>
                <strong>{step.text}</strong>
                {faults.map((fault) => fault.kind === kind && <p>{fault.text}</p>)}
                {previous?.[kind].includes(ref) && <span class="chip">Anche la volta scorsa</span>}
                <SourceLink {...{ plan, list, step }} />
              </li>
            ))}
          </ul>
        </section>
      ))}
      {clean.length > 0 && (
        <details>
          <summary>Senza errori: {clean.length}</summary>
          <ul class="open-steps">
            {clean.map(({ ref, step, seconds }) => (
              <li key={ref}>
                {step.text}{' '}
                <span class="muted">
                  {seconds === undefined ? 'Non applicabile' : `In ${formatDuration(seconds)}`}
                </span>
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}
