import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { analyse, type Debrief } from '../../debrief/analyse.ts';
import { isExample } from '../../debrief/example.ts';
import type { Choices } from '../../debrief/types.ts';
import { compare, type Pair } from '../../debrief/view/compare.ts';
import { cautions } from '../../debrief/wording/cautions.ts';
import { eventTitle } from '../../debrief/wording/event.ts';
import { signed } from '../../debrief/wording/quantities.ts';
import { formatDuration } from '../../base/time.ts';
import { choose } from '../../storage/debrief.ts';
import { FileButton } from '../shared/FileButton.tsx';
import { Select } from './Select.tsx';
import { Notes, Table, type TableRow } from './Table.tsx';
import { toolUses } from './tools.ts';
import type { Intake } from './useIntake.ts';

const named = ({ name, detail }: Pair<unknown>): JSX.Element => (
  <>
    <b>{name}</b>
    <Notes lines={[detail]} />
  </>
);

const cellsOf = <T,>(
  { values, uncertain }: Pair<T>,
  format: (value: T) => string,
  missing: string,
): string[] =>
  values.map((value, side) =>
    value === undefined ? missing : format(value) + (uncertain[side] ? ' (incerto)' : ''),
  );

function numbers(band: string, pairs: Pair<number>[], timed: boolean): TableRow[] {
  const rows = pairs.map((pair): TableRow => {
    const [a, b] = pair.values;
    const change = a === undefined || b === undefined ? 0 : b - a;
    const text = timed ? signed(change) : `${change < 0 ? '−' : '+'}${Math.abs(change)}`;
    return {
      cells: [
        named(pair),
        ...cellsOf(pair, timed ? formatDuration : String, 'Non misurato'),
        // A difference between uncertain figures is neither better nor worse.
        change !== 0 && (
          <span
            class={`chip tone-${pair.uncertain.includes(true) ? 'neutral' : change < 0 ? 'ok' : 'warning'}`}
          >
            {text}
          </span>
        ),
      ],
    };
  });
  return rows.length > 0 ? [{ band }, ...rows] : [];
}

type Props = { debrief: Debrief; choices: Choices; intake: Intake };

export function Compare({ debrief, choices, intake }: Props): JSX.Element {
  const { event, events, files } = debrief;
  const others = events.filter((each) => each !== event && each.header.plan.id === event?.header.plan.id);
  const [chosen, setChosen] = useState(0);
  const other = others[chosen] ?? others[0];
  const result = useMemo(() => {
    if (!other) return undefined;
    // A file taken in by hand was taken into the event on screen, not into this one.
    const included = Object.fromEntries(Object.entries(choices.included ?? {}).filter(([, taken]) => !taken));
    const second = analyse(
      files.map(({ source }) => source),
      { ...choices, included, event: other.header.id },
    );
    const sides: [Debrief, Debrief] =
      other.start.at < event!.start.at ? [second, debrief] : [debrief, second];
    return { sides, ...compare(...sides) };
  }, [debrief, other]);
  // The largest event is shown by default, and the one on screen must stay when a larger one arrives.
  const pin = (): Promise<void> => choose(() => ({ event: event?.header.id }));

  if (!result) {
    return (
      <>
        <p>
          Aggiungi i diari di un'altra esercitazione dello stesso piano: vedrai tempi e omissioni affiancati.
        </p>
        <div class="actions">
          <FileButton
            label="Scegli i file da confrontare"
            multiple
            onFiles={(added) => pin().then(() => intake.addFiles(added))}
          />
          {event && isExample(event.header) && toolUses(debrief).length === 0 && (
            <button
              type="button"
              class="button"
              onClick={() => pin().then(() => intake.addExample(event.header))}
            >
              Confronta con un altro esempio
            </button>
          )}
        </div>
      </>
    );
  }
  const { sides, counts, milestones, handoffs, steps } = result;
  return (
    <>
      {others.length > 1 && (
        <Select
          label="Confronta con"
          options={others.map(eventTitle)}
          index={others.indexOf(other!)}
          onChange={setChosen}
        />
      )}
      <div class="sides">
        {sides.map((side, index) => (
          <div class="card">
            <p class="eyebrow">{index === 0 ? 'Prima' : 'Dopo'}</p>
            <b>{eventTitle(side.event!)}</b>
            <Notes lines={[side.logs.map(({ label }) => label).join(', '), ...cautions(side)]} />
          </div>
        ))}
      </div>
      <Table
        label="Confronto"
        class="comparison"
        columns={['Misura', 'Prima', 'Dopo', 'Differenza']}
        rows={[
          ...numbers('In sintesi', counts, false),
          ...numbers('Traguardi', milestones, true),
          ...(steps.length > 0 ? [{ band: 'Passi omessi o non eseguiti' }] : []),
          ...steps.map((pair) => ({
            cells: [named(pair), ...cellsOf(pair, String, 'Non nei diari'), ''],
          })),
          ...numbers('Passaggi', handoffs, true),
        ]}
      />
    </>
  );
}
