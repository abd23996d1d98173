import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  categoryAlone,
  destinationOf,
  routeCall,
  routeIds,
  rulesFor,
} from '../../../tools/call-router/routing.ts';
import type { Police, RouterData } from '../../../tools/call-router/types.ts';
import { Check, Choices } from '../../shared/fields.tsx';
import { ToolFrame } from '../ToolFrame.tsx';
import { AreaLookup } from './AreaLookup.tsx';

const options = (items: { name: string }[]): { id: string; name: string }[] =>
  items.map(({ name }) => ({ id: name, name }));

type PoliceProps = { data: RouterData; police: Police; force?: string; onForce: (force: string) => void };

/** The criteria, then the force that the reader works out from them. */
function PoliceChoice({ data, police, force, onForce }: PoliceProps): JSX.Element {
  const [chosen, setChosen] = useState('');
  const criterion = police.criteria.find(({ name }) => name === chosen);
  return (
    <>
      <Choices
        legend="Polizia o Carabinieri? Dipende dalla località"
        value={chosen}
        onChange={setChosen}
        options={police.criteria.map(({ name, when }) => ({ id: name, name: when }))}
      />
      <div aria-live="polite">
        {criterion && (
          <p class="notice">
            <b>{criterion.name}.</b> {criterion.then}
          </p>
        )}
      </div>
      <Choices
        legend="Forza che risulta competente"
        value={force}
        onChange={onForce}
        options={police.forces.map((id) => destinationOf(data, id))}
      />
    </>
  );
}

export function CallRouter({ data }: { data: RouterData }): JSX.Element {
  const [choice, setChoice] = useState({ category: '', event: '' });
  const [confirmed, setConfirmed] = useState<string[]>([]);
  const [force, setForce] = useState<string>();
  const category = data.categories.find(({ name }) => name === choice.category);
  const event =
    category && (category.events.find(({ name }) => name === choice.event) ?? categoryAlone(category));
  const route = event && routeCall(data, category, event, confirmed, force);
  const { police } = data;
  const asksForce =
    police && event && routeIds(data, category, event, confirmed).to.includes(police.competent);
  const rules = event ? rulesFor(data, category, event) : [];
  // Another event is another call, whose circumstances are asked again.
  const choose = (next: typeof choice): void => {
    setChoice(next);
    setConfirmed([]);
    setForce(undefined);
  };
  return (
    <ToolFrame source={data.source} notes={data.notes}>
      <Choices
        legend="Tipo di chiamata"
        value={choice.category}
        onChange={(name) => choose({ category: name, event: '' })}
        options={options(data.categories)}
      />
      {category && (
        <Choices
          legend="Evento"
          value={choice.event}
          onChange={(name) => choose({ ...choice, event: name })}
          options={options(category.events)}
        />
      )}
      {rules.length > 0 && (
        <fieldset>
          <legend>Circostanze: spunta quelle vere</legend>
          <div class="stack">
            {rules.map(({ id, question }) => (
              <Check
                key={id}
                checked={confirmed.includes(id)}
                onChange={(on) =>
                  setConfirmed(on ? [...confirmed, id] : confirmed.filter((each) => each !== id))
                }
              >
                {question}
              </Check>
            ))}
          </div>
        </fieldset>
      )}
      {asksForce && <PoliceChoice data={data} police={police} force={force} onForce={setForce} />}
      <div role="status">
        {category && !route && (
          <p class="notice">Il destinatario dipende dall'evento: scegline uno. {category.uncertain?.note}</p>
        )}
        {route && (
          <div class="notice">
            <p class="eyebrow">Destinatario</p>
            <p class="tool-answer">{route.to.join(', ')}</p>
            <p>
              <b>In copia:</b> {route.copy.join('; ') || 'nessuno'}
            </p>
            {route.notes.map((note) => (
              <p>{note}</p>
            ))}
          </div>
        )}
      </div>
      {data.centres && (
        <>
          <p class="eyebrow call-lookup-title">Quale Call Center, quali PSAP 2</p>
          <AreaLookup data={data} />
        </>
      )}
    </ToolFrame>
  );
}
