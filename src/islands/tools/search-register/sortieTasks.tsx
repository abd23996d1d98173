import type { JSX } from 'preact';
import { FIELDS } from '../../../tools/search-register/fields.ts';
import {
  openSortie,
  type Mission,
  type Register,
  type Sortie,
  type Team,
} from '../../../tools/search-register/fold.ts';
import {
  recordReturn,
  returnName,
  sendTeam,
  shortcomingsOf,
  verdictText,
} from '../../../tools/search-register/missions.ts';
import { gpsOf, needsGps } from '../../../tools/search-register/names.ts';
import { Check, Choices } from '../../shared/fields.tsx';
import { Inputs } from '../../forms/Inputs.tsx';
import type { EntryDraft } from '../../forms/useEntry.ts';
import type { Task } from './Task.tsx';

const UNPLANNED = 'unplanned';

/** A team usually keeps its GPS from one sortie to the next. */
function lastGps(team: Team | undefined): string {
  const sortie = team?.sorties.at(-1);
  return sortie ? gpsOf(sortie) : '';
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
            ...open.map(({ id, name, status }) => ({ id, name, hint: status })),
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

export const returnTask = (sortie: Sortie): Task => ({
  name: `return:${sortie.id}`,
  title: returnName(sortie),
  preset: { gps: gpsOf(sortie) },
  fields: FIELDS.return.filter(({ id }) => id !== 'gps' || needsGps(sortie.team.kind)),
  status({ typed }) {
    if (!sortie.mission || !FIELDS.return.every(({ id, required }) => !required || typed[id])) return null;
    const reasons = shortcomingsOf(sortie, typed);
    return (
      <p class={`notice tone-${reasons.length > 0 ? 'warning' : 'ok'}`} role="status">
        {verdictText(reasons)}
      </p>
    );
  },
  command: (typed) => recordReturn(sortie.id, typed),
});
