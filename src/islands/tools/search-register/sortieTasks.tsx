import type { JSX } from 'preact';
import { FIELDS, returnFields } from '../../../tools/search-register/fields.ts';
import {
  fieldText,
  openSortie,
  type Mission,
  type Register,
  type Sortie,
  type Team,
} from '../../../tools/search-register/fold.ts';
import { standingText } from '../../../tools/search-register/mission-standing.ts';
import { outcomeOf, recordReturn, returnName, sendTeam } from '../../../tools/search-register/sorties.ts';
import { gpsOf, needsGps, unitsIn } from '../../../tools/search-register/names.ts';
import type { Typed } from '../../../forms/check.ts';
import { Check, Choices } from '../../shared/fields.tsx';
import { Inputs } from '../../forms/Inputs.tsx';
import type { EntryDraft } from '../../forms/useEntry.ts';
import type { Task } from './Task.tsx';

const UNPLANNED = 'unplanned';

/** A team usually keeps its GPS from one sortie to the next. */
function lastGps(team: Team | undefined): string {
  const sortie = team?.sorties.at(-1);
  return sortie ? [...new Set(unitsIn(gpsOf(sortie)))].join(', ') : '';
}

type Props = { entry: EntryDraft; register: Register; fixed: 'team' | 'mission' };

function Assignment({ entry, register, fixed }: Props): JSX.Element {
  const ready = register.teams.filter((team) => team.active && !openSortie(team));
  const open = register.missions.filter(({ status }) => status !== 'BATTUTA');
  const team = register.teams.find(({ id }) => id === entry.value('team'));
  return (
    <>
      {fixed === 'team' ? (
        <Choices
          legend="Missione"
          value={entry.value('mission')}
          onChange={(mission) => entry.set({ mission })}
          options={[
            ...open.map((mission) => ({ id: mission.id, name: mission.name, hint: standingText(mission) })),
            { id: UNPLANNED, name: 'Non pianificata' },
          ]}
        />
      ) : ready.length > 0 ? (
        <Choices
          legend="Squadra"
          value={entry.value('team')}
          onChange={(id) => entry.set({ team: id, gps: lastGps(ready.find((each) => each.id === id)) })}
          options={ready.map(({ id, name }) => ({ id, name }))}
        />
      ) : (
        <p class="notice">Nessuna squadra è disponibile. Formane una in «Squadre», o registra un rientro.</p>
      )}
      {(!team || needsGps(team.kind)) && (
        <>
          <Inputs fields={FIELDS.sortie} entry={entry} />
          <Check
            checked={!!entry.value('no-gps')}
            onChange={(on) => entry.set({ 'no-gps': on ? 'true' : '' })}
          >
            È partita senza GPS
            <span class="hint">A terra, senza traccia la missione non diventa BATTUTA.</span>
          </Check>
        </>
      )}
    </>
  );
}

/** Sends a team out, starting from the team or from the mission. */
export function departureTask(from: { team: Team } | { mission: Mission }): Task {
  const [team, mission] = 'team' in from ? [from.team, undefined] : [undefined, from.mission];
  return {
    name: `sortie:${team?.id ?? mission?.id}`,
    title: team ? `Partenza di ${team.name}` : `Assegna ${mission?.name}`,
    preset: { team: team?.id, mission: mission?.id, gps: lastGps(team) },
    body: (entry, register) => (
      <Assignment entry={entry} register={register} fixed={team ? 'team' : 'mission'} />
    ),
    command: (typed) =>
      sendTeam({
        team: typed.team ?? '',
        mission: typed.mission === UNPLANNED ? undefined : (typed.mission ?? ''),
        gps: typed.gps ?? '',
        withoutGps: !!typed['no-gps'],
      }),
  };
}

/** Files attached before the return is recorded say how many tracks there are, and from which GPS. */
function returnPreset(sortie: Sortie): Typed {
  const units = sortie.tracks.map((track) => fieldText(track, 'gps'));
  if (units.length === 0) return { gps: gpsOf(sortie) };
  return { tracce: String(units.length), gps: new Set(units).size > 1 ? units.join(', ') : units[0] };
}

function Outcome({ sortie, typed }: { sortie: Sortie; typed: Typed }): JSX.Element | null {
  const isComplete = returnFields(!!typed.ritrovamento).every(({ id, required }) => !required || typed[id]);
  if (!typed.ritrovamento && (!sortie.mission || !isComplete)) return null;
  const { text, clears, find } = outcomeOf(sortie, typed);
  return (
    <p class={`notice tone-${clears || find ? 'ok' : 'warning'}`} role="status">
      {text}
    </p>
  );
}

export const returnTask = (sortie: Sortie): Task => ({
  name: `return:${sortie.id}`,
  title: returnName(sortie),
  preset: returnPreset(sortie),
  fields: FIELDS.return.filter(({ id }) => id !== 'gps' || needsGps(sortie.team.kind)),
  // A team that found the person has no failure to explain.
  shows: ({ id }, typed) => id !== 'note' || !typed.ritrovamento || !!typed.note,
  status: ({ typed }) => <Outcome sortie={sortie} typed={typed} />,
  command: (typed) => recordReturn(sortie.id, typed),
});
