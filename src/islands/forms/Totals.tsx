import type { JSX } from 'preact';
import { isCounted, optionsOf, talliesOf, type Row } from '../../forms/rows.ts';
import type { Field, Form } from '../../plan/types.ts';

export function colourOf(field: Field | undefined, option: string): string {
  const colour = field?.colours?.[optionsOf(field).indexOf(option)];
  return colour ? `form-colour form-${colour}` : '';
}

type Props = { form: Form; rows: Row[]; list: string; onList: (list: string) => void };

/** Live totals. Those of a split form are buttons, which show one list at a time. */
export function Totals({ form, rows, list, onList }: Props): JSX.Element {
  const tallies = talliesOf(form, rows);
  const split = tallies.find(({ field }) => field.id === form.split);
  const total = rows.filter(isCounted).length;
  return (
    <section aria-label="Totali">
      {split ? (
        <div class="form-totals">
          {[['', total] as const, ...split.counts].map(([option, count]) => (
            <button
              type="button"
              class={`button ${colourOf(split.field, option)}`}
              aria-pressed={option === list}
              onClick={() => onList(option === list ? '' : option)}
            >
              {option || 'Totale'} <strong>{count}</strong>
            </button>
          ))}
        </div>
      ) : (
        <p class="form-total">
          Totale <strong>{total}</strong>
        </p>
      )}
      {tallies
        .filter((tally) => tally !== split)
        .map(({ field, counts }) => (
          <p class="hint">
            <b>{field.label}</b>{' '}
            {counts
              .filter(([, count]) => count > 0)
              .map((pair) => pair.join(': '))
              .join(' · ') || '—'}
          </p>
        ))}
    </section>
  );
}
