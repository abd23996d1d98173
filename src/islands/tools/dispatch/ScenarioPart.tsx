import type { JSX } from 'preact';
import type { Named } from '../../../plan/types.ts';
import {
  columnTitle,
  FIXES,
  newScenario,
  readCount,
  type Scenario,
} from '../../../tools/dispatch/choices.ts';
import { MOST_SCENARIOS } from '../../../tools/dispatch/data.ts';
import { MINUTES_HINT, readMinutes } from '../../../tools/dispatch/roster/columns.ts';
import type { Roster } from '../../../tools/dispatch/roster/types.ts';
import { TextField } from '../../shared/fields.tsx';
import { Select } from '../../shared/Select.tsx';
import { settle } from '../../shared/tapGuard.ts';
import type { PartProps } from './props.ts';

type Edit = { edit: (change: Partial<Scenario>) => void };

function Level({ data, diary, scenario, edit }: PartProps & Edit): JSX.Element {
  const current = diary?.session.state.current;
  const byHand = data.levels.find(({ phase }) => phase === scenario.level)?.contingent === null;
  return (
    <>
      <Select
        label="Livello"
        all={scenario.level ? undefined : 'Scegli il livello'}
        value={scenario.level}
        options={data.levels.map(({ phase, name, contingent }) => ({
          id: phase,
          name: `${name} (${contingent === null ? 'su richiesta' : `${contingent} unità`})`,
        }))}
        onChange={(level) => edit({ level: scenario.id === 1 && level === current?.phase ? '' : level })}
      />
      {byHand && (
        <details open>
          <summary>Squadre richieste in tutto, per modulo</summary>
          <div class="field-row">
            {data.modules.map(({ code }) => (
              <TextField
                label={code}
                inputMode="decimal"
                value={scenario.counts[code] ?? ''}
                error={readCount(scenario.counts[code]) === undefined ? FIXES.count : undefined}
                onInput={(typed) => edit({ counts: { ...scenario.counts, [code]: typed } })}
              />
            ))}
          </div>
        </details>
      )}
    </>
  );
}

function Struck({ data, scenario: { struck }, edit }: PartProps & Edit): JSX.Element {
  const optionsFor = (own: string): Named[] =>
    data.regions
      .filter(({ name }) => name === own || !struck.includes(name))
      .map(({ name }) => ({ id: name, name }));
  return (
    <>
      {[...struck, ''].map((region, at) => (
        <Select
          key={at}
          label={at === 0 ? 'Regione colpita' : `Altra regione colpita${at > 1 ? ` (${at + 1})` : ''}`}
          all={at === 0 && !region ? 'Scegli la regione' : 'Nessuna'}
          value={region}
          options={optionsFor(region)}
          onChange={(chosen) => edit({ struck: struck.toSpliced(at, 1, chosen).filter(Boolean) })}
        />
      ))}
    </>
  );
}

function TravelTimes({
  data,
  choices,
  scenario,
  roster,
  edit,
}: PartProps & Edit & { roster: Roster }): JSX.Element {
  const { column, regionMinutes, struck } = scenario;
  const columns = [...new Set([...roster.minuteColumns, ...(column === null ? [] : [column])])];
  const twin = choices.scenarios.find(
    (other) => other.id !== scenario.id && column !== null && other.column === column,
  );
  const invented = roster.madeUp && column !== null ? data.example[column]?.struck : undefined;
  return (
    <>
      <Select
        label="Tempi di viaggio verso questo scenario"
        value={String(column ?? '')}
        options={[
          ...columns.map((each) => ({
            id: String(each),
            name: `Colonna «${columnTitle(each)}» del servizio`,
          })),
          { id: '', name: 'Li scrivo io, per regione' },
        ]}
        onChange={(chosen) => edit({ column: chosen ? Number(chosen) : null })}
      />
      {twin && (
        <p class="notice tone-warning">
          Sono gli stessi dello scenario {twin.id}: vanno bene solo se i due luoghi sono vicini.
        </p>
      )}
      {invented && !struck.includes(invented) && (
        <p class="notice tone-warning">
          Nel servizio inventato questa colonna dà i tempi verso un'altra regione: {invented}.
        </p>
      )}
      {column === null && (
        <fieldset>
          <legend>Minuti da ogni regione</legend>
          <p class="hint">Una regione lasciata vuota non dà squadre a questo scenario.</p>
          <div class="field-row">
            {[...roster.staff.keys()]
              .filter((region) => !struck.includes(region) || regionMinutes[region])
              .map((region) => {
                const typed = regionMinutes[region] ?? '';
                return (
                  <TextField
                    key={region}
                    label={region}
                    inputMode="decimal"
                    value={typed}
                    error={typed.trim() && readMinutes(typed.trim()) === undefined ? MINUTES_HINT : undefined}
                    onInput={(text) => edit({ regionMinutes: { ...regionMinutes, [region]: text } })}
                  />
                );
              })}
          </div>
        </fieldset>
      )}
    </>
  );
}

type Props = PartProps & { roster?: Roster; hasTeamsOut: boolean; show: (id: number) => void };

export function ScenarioPart({ roster, hasTeamsOut, show, ...part }: Props): JSX.Element {
  const {
    data,
    choices: { scenarios },
    change,
    scenario,
  } = part;
  const edit: Edit['edit'] = (changed) =>
    change({
      scenarios: scenarios.map((each) => (each.id === scenario.id ? { ...each, ...changed } : each)),
    });
  const add = ({ currentTarget }: JSX.TargetedMouseEvent<HTMLButtonElement>): void => {
    let id = 1;
    while (scenarios.some((each) => each.id === id)) id++;
    const invented = roster?.madeUp ? data.example[id - 1]?.struck : undefined;
    change({ scenarios: [...scenarios, { ...newScenario(id, roster), struck: invented ? [invented] : [] }] });
    show(id);
    currentTarget.closest('.dispatch')?.scrollIntoView();
    settle();
  };
  const remove = (): void => {
    change({ scenarios: scenarios.filter(({ id }) => id !== scenario.id) });
    settle();
  };
  return (
    <>
      <Level {...part} edit={edit} />
      <Struck {...part} edit={edit} />
      {roster && <TravelTimes {...part} roster={roster} edit={edit} />}
      <TextField
        label="Nome dello scenario (facoltativo)"
        value={scenario.name}
        onInput={(name) => edit({ name })}
      />
      <div class="actions">
        {scenarios.length < MOST_SCENARIOS && (
          <button type="button" class="button" onClick={add}>
            Aggiungi uno scenario
          </button>
        )}
      </div>
      {scenarios.length > 1 && !hasTeamsOut && (
        <details key={scenario.id}>
          <summary>Vuoi togliere lo scenario {scenario.id}?</summary>
          <button type="button" class="button danger" onClick={remove}>
            Togli lo scenario {scenario.id}
          </button>
        </details>
      )}
    </>
  );
}
