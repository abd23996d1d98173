import type { JSX } from 'preact';
import { fieldOf, type Row } from '../../../forms/rows.ts';
import type { Form } from '../../../plan/types.ts';
import { FIELD, YES } from '../../../tools/call-router/fields.ts';
import { evenSplit } from '../../../tools/call-router/police.ts';
import type { RouterData } from '../../../tools/call-router/types.ts';
import type { EntryDraft } from '../../forms/useEntry.ts';
import { Choices, ErrorText } from '../../shared/fields.tsx';

type Props = { form: Form; data: RouterData; entry: EntryDraft; rows: Row[] };

/** The competent police force in one tap, and the plan's criteria for whoever has to work it out. */
export function ForceChoice({ form, data, entry, rows }: Props): JSX.Element {
  const police = data.police!;
  const { counts, next } = evenSplit(data, police, rows);
  const force = entry.value(FIELD.force);
  const criterion = police.criteria.find(({ name }) => name === entry.value(FIELD.criterion));
  const forces = counts.map(([name]) => ({ id: name, name }));
  const mayOmit = entry.value(FIELD.departs) === YES;
  const chooseCriterion = (name: string): void => {
    const isEven = police.criteria.some((each) => each.even && each.name === name);
    entry.set({ [FIELD.criterion]: name, ...(isEven && !force && { [FIELD.force]: next }) });
  };
  return (
    <div>
      <div class="call-force">
        <Choices
          legend={fieldOf(form, FIELD.force)!.label}
          value={force}
          onChange={(name) => entry.set({ [FIELD.force]: name })}
          options={mayOmit ? [...forces, { id: '', name: 'Non indicata' }] : forces}
        />
        <ErrorText>{force ? undefined : entry.errors.get(FIELD.force)}</ErrorText>
      </div>
      <details>
        <summary>{criterion ? `Criterio: ${criterion.name}` : 'Quale delle due? I criteri'}</summary>
        <Choices
          legend={fieldOf(form, FIELD.criterion)!.label}
          value={criterion?.name}
          onChange={chooseCriterion}
          options={police.criteria.map(({ name, when, then }) => ({
            id: name,
            name,
            hint: `${when} ${then}`,
          }))}
        />
        {criterion?.even && (
          <p class="notice">
            Ripartite finora in questo diario: {counts.map((pair) => pair.join(' ')).join(', ')}. ⚑ Ora tocca
            a: <b>{next}</b>.
          </p>
        )}
      </details>
    </div>
  );
}
