import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { categoryAlone, routeCall, rulesFor, type RouterData } from '../../../tools/call-router/routing.ts';
import { Check, Choices } from '../../shared/fields.tsx';
import { ToolFrame } from '../ToolFrame.tsx';

const options = (items: { name: string }[]): { id: string; name: string }[] =>
  items.map(({ name }) => ({ id: name, name }));

export function CallRouter({ data }: { data: RouterData }): JSX.Element {
  const [choice, setChoice] = useState({ category: '', event: '' });
  const [confirmed, setConfirmed] = useState<string[]>([]);
  const category = data.categories.find(({ name }) => name === choice.category);
  const event =
    category && (category.events.find(({ name }) => name === choice.event) ?? categoryAlone(category));
  const route = event && routeCall(data, category, event, confirmed);
  const rules = event ? rulesFor(data, category, event) : [];
  // Another event is another call, whose circumstances are asked again.
  const choose = (next: typeof choice): void => {
    setChoice(next);
    setConfirmed([]);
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
      <div role="status">
        {category && !route && <p class="notice">Il destinatario dipende dall'evento: scegline uno.</p>}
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
    </ToolFrame>
  );
}
