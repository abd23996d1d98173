import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import callsStyles from '../../../styles/calls.css?inline';
import { adoptStyles } from '../../shared/adoptStyles.ts';
import { destinationOf } from '../../../tools/call-router/routing.ts';
import { lookUp, otherSeats, type Area } from '../../../tools/call-router/territory.ts';
import type { RouterData, Seat } from '../../../tools/call-router/types.ts';
import { TextField } from '../../shared/fields.tsx';

adoptStyles(callsStyles);

function Seats({ data, seats }: { data: RouterData; seats: Seat[] }): JSX.Element {
  const nameOf = (id: string): string => destinationOf(data, id).name;
  return (
    <ul>
      {seats.map(({ name, prefix, has, doubt, note }) => (
        <li key={name}>
          <b>{name}</b> ({prefix}):{' '}
          {[...has.map(nameOf), ...doubt.map((id) => `⚑ forse ${nameOf(id)}`)].join(', ')}
          {note && <span class="hint">{note}</span>}
        </li>
      ))}
    </ul>
  );
}

function AreaCard({ data, area }: { data: RouterData; area: Area }): JSX.Element {
  const { centre, province, seats } = area;
  const { needed, rest } = otherSeats(area);
  return (
    <div class="notice call-area">
      <p>
        <b>Call Center di {centre.name}</b>
        <span class="hint">Provincia di {province.name}. Sedi dei PSAP 2:</span>
      </p>
      {seats.length > 0 ? <Seats data={data} seats={seats} /> : <p>Nessuna con questo prefisso.</p>}
      {needed.length > 0 && (
        <>
          <p class="hint">Altrove nella provincia:</p>
          <Seats data={data} seats={needed} />
        </>
      )}
      {rest.length > 0 && (
        <details>
          <summary>Altre sedi della provincia ({rest.length})</summary>
          <Seats data={data} seats={rest} />
        </details>
      )}
      {province.note && <p class="hint">{province.note}</p>}
    </div>
  );
}

export function AreaLookup({ data }: { data: RouterData }): JSX.Element {
  const [typed, setTyped] = useState('');
  const { areas, message } = lookUp(data, typed);
  return (
    // Enter here asks a question, and must not record the sheet around it.
    <div
      onKeyDown={(event) =>
        event.key === 'Enter' && event.target instanceof HTMLInputElement && event.preventDefault()
      }
    >
      <TextField
        label="Provincia, sede o prefisso"
        hint="Va bene anche il numero fisso intero."
        value={typed}
        onInput={setTyped}
      />
      <div aria-live="polite">
        {message && <p>{message}</p>}
        {areas.map((area) => (
          <AreaCard key={area.province.name} data={data} area={area} />
        ))}
      </div>
    </div>
  );
}
