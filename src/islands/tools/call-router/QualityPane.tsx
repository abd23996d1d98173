import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { DiaryState } from '../../../diary/state.ts';
import type { Row } from '../../../forms/rows.ts';
import { resultsOf, unknownOf } from '../../../tools/call-router/quality.ts';
import { periodsOf } from '../../../tools/call-router/shifts.ts';
import type { RouterData } from '../../../tools/call-router/types.ts';
import { Pane } from '../../forms/Screen.tsx';
import { Select } from '../../shared/Select.tsx';

type Props = { state: DiaryState; data: RouterData; rows: Row[] };

export function QualityPane({ state, data, rows }: Props): JSX.Element {
  const quality = data.quality!;
  const periods = periodsOf(state, rows);
  const [title, setTitle] = useState('');
  const period = periods.find((each) => each.title === title) ?? periods[0]!;
  return (
    <Pane readOnly>
      {periods.length > 1 && (
        <Select
          label="Periodo"
          value={period.title}
          onChange={setTitle}
          options={periods.map((each) => ({ id: each.title, name: each.title }))}
        />
      )}
      <p class="hint">{quality.scope}</p>
      <dl class="call-measures">
        {resultsOf(data, quality, period.rows).map(({ name, figure, parts, how }) => (
          <div class="card" key={name}>
            <dt>{name}</dt>
            <dd>
              <strong>{figure}</strong>
              {parts.map((part) => (
                <span>{part}</span>
              ))}
              <span class="hint">{how}</span>
            </dd>
          </div>
        ))}
      </dl>
      <h3>Che cosa un diario non può sapere</h3>
      <dl class="call-measures">
        {unknownOf(quality).map(([name, why]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd class="hint">{why}</dd>
          </div>
        ))}
      </dl>
      <p class="source">Fonte: {quality.source}</p>
    </Pane>
  );
}
