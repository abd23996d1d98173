import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatNumber } from '../../../base/typed-values.ts';
import type { Link } from '../../../plan/types.ts';
import { href } from '../../../site/href.ts';
import {
  assess,
  modulesFor,
  readQuantity,
  type Level,
  type LevelData,
} from '../../../tools/dispatch/levels/levels.ts';
import { Choices, TextField } from '../../shared/fields.tsx';
import { ToolFrame } from '../ToolFrame.tsx';

/** `checklists` is by phase. */
type Props = { data: LevelData; checklists: Record<string, Link[]> };

function Modules({ data, level }: { data: LevelData; level: Level }): JSX.Element | null {
  const modules = modulesFor(data, level);
  return modules.length === 0 ? null : (
    <table class="tool-table">
      <caption>Moduli da mobilitare</caption>
      <thead>
        <tr>
          <th scope="col">Modulo</th>
          <th scope="col">Quanti</th>
        </tr>
      </thead>
      <tbody>
        {modules.map(({ code, number, name, count }) => (
          <tr key={code}>
            <th scope="row">
              {name}{' '}
              <span class="hint">
                {code} · n. {number}
              </span>
            </th>
            <td>{count}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function LevelCalculator({ data, checklists }: Props): JSX.Element {
  const [typed, setTyped] = useState('');
  const quantity = readQuantity(typed);
  const [answered, setAnswered] = useState<string>();
  const { question } = data;
  const answer = question?.answers.find(({ text }) => text === answered);
  const asksQuantity = !question || (!!answer && !answer.level);
  const { level, note } = assess(data, answer, quantity) ?? {};
  return (
    <ToolFrame source={data.source} notes={data.notes}>
      {question && (
        <>
          <Choices
            legend={question.text}
            value={answered}
            onChange={setAnswered}
            options={question.answers.map(({ text }) => ({ id: text, name: text }))}
          />
          {question.hint && <p class="hint">{question.hint}</p>}
        </>
      )}
      {asksQuantity && (
        <TextField
          label={`${data.quantity} (${data.unit})`}
          hint="Per esempio 250.000, 250 000 o 250000."
          inputMode="decimal"
          value={typed}
          onInput={setTyped}
        />
      )}
      <div role="status">
        {/* Not an alert: "250." is only half typed. */}
        {asksQuantity && !level && typed.trim() && (
          <p class="notice tone-warning">Scrivi un numero intero, da 0 in su, senza virgola.</p>
        )}
        {level && (
          <div class="notice">
            {asksQuantity && (
              <p class="eyebrow">
                {formatNumber(quantity!)} {data.unit}
              </p>
            )}
            <p class="tool-answer">{level.name}</p>
            <p>
              <b>
                Contingente:{' '}
                {level.contingent === null ? 'non prefissato' : `${formatNumber(level.contingent)} unità`}.
              </b>{' '}
              {level.note}
            </p>
            {note && <p>{note}</p>}
          </div>
        )}
      </div>
      {level && (
        <>
          <p>{level.description}</p>
          <div class="actions">
            {checklists[level.phase]?.map((link) => (
              <a class="button" href={href(link.href)}>
                Checklist: {link.text}
              </a>
            ))}
          </div>
          <Modules data={data} level={level} />
        </>
      )}
    </ToolFrame>
  );
}
