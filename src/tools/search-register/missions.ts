import { parseNumber } from '../../base/typed-values.ts';
import { isEarlier, type Typed } from '../../forms/check.ts';
import {
  creation,
  findOrRefuse,
  readTyped,
  refuse,
  refuseField,
  standingValues,
  update,
  type Command,
} from './command.ts';
import { EFFECTIVE, MISSION_LETTERS } from './fields.ts';
import { LINKS, numberOf, fieldText, type Sortie } from './fold.ts';
import { gpsName, gpsOf, isSurname, needsGps, trackNames } from './names.ts';
import { shortcomings, standingAfter } from './mission-standing.ts';
import { checkReady } from './teams.ts';

const MAX_TRACKS = 26;

export function addMission(typed: Typed): Command {
  return ({ last }) => {
    const values = readTyped('mission', typed);
    const number = String(last.mission + 1);
    const name = `${MISSION_LETTERS[values.tipo!]}${number}`;
    return creation('mission', name, `Missione ${name} pianificata`, {
      ...values,
      ...standingValues(standingAfter([])),
      [LINKS.number]: number,
    });
  };
}

export function describeMission(id: string, descrizione: string | undefined): Command {
  return ({ missions }) => {
    const mission = findOrRefuse(missions, id);
    return update(
      mission,
      `Missione ${mission.name}: descrizione corretta`,
      readTyped('mission', { descrizione }, mission),
    );
  };
}

/** Without `mission` the sortie is unplanned. `withoutGps` owns up to a team that left with none. */
export type Assignment = { team: string; mission?: string; gps: string; withoutGps?: boolean };

export function sendTeam(assignment: Assignment): Command {
  return ({ teams, missions }, time) => {
    if (!assignment.team) refuse('Scegli la squadra.');
    if (assignment.mission === '') refuse('Scegli la missione.');
    const team = findOrRefuse(teams, assignment.team);
    const mission = assignment.mission ? findOrRefuse(missions, assignment.mission) : undefined;
    checkReady(team);
    if (mission?.status === 'BATTUTA')
      refuse(`${mission.name} è già BATTUTA. Per ripeterla, rimettila prima DA_BATTERE.`);
    const lastBack = team.sorties.at(-1)?.back;
    if (lastBack && isEarlier(time, lastBack.time))
      refuse(
        `A quell'ora ${team.name} non era ancora rientrata. Controlla l'ora, o correggi nel diario quella del rientro.`,
      );
    const gps = needsGps(team.kind) && !assignment.withoutGps ? gpsName(assignment.gps) : '';
    if (needsGps(team.kind) && !gps && !assignment.withoutGps)
      refuseField('sortie', 'gps', 'Ogni squadra deve averne uno. Indicalo, o segna che è partita senza.');

    const name = `${team.name} ${mission ? `su ${mission.name}` : 'in missione non pianificata'}`;
    const summary = `Partenza di ${name}${needsGps(team.kind) && !gps ? ', senza GPS' : ''}`;
    const change = creation('sortie', name, summary, {
      [LINKS.team]: team.id,
      ...(gps && { gps }),
      ...(mission && {
        [LINKS.mission]: mission.id,
        ...standingValues({ ...mission, status: 'IN_BATTUTA' }),
      }),
    });
    return { ...change, sealed: isSurname(gps) ? ['gps'] : [] };
  };
}

/** Why the sortie, as reported, would not make its mission BATTUTA. */
export function shortcomingsOf({ team, mission }: Sortie, report: Typed): string[] {
  return shortcomings({
    teamKind: team.kind,
    setting: fieldText(mission, 'ambiente'),
    light: report.luce ?? '',
    tracks: parseNumber(report.tracce ?? '') ?? 0,
    judgement: report.efficacia ?? '',
  });
}

export const verdictText = (reasons: string[]): string =>
  reasons.length > 0 ? `Non vale come battuta: ${reasons.join('; ')}.` : 'Vale come battuta.';

export const returnName = ({ team, mission }: Sortie): string =>
  `Rientro di ${team.name} da ${mission?.name ?? 'una missione non pianificata'}`;

function namesOfTracks(sortie: Sortie, gps: string, typedCount: string): string[] {
  const count = parseNumber(typedCount)!;
  if (!Number.isInteger(count) || count < 0 || count > MAX_TRACKS)
    refuseField('return', 'tracce', `Scrivi un numero intero da 0 a ${MAX_TRACKS}.`);
  if (count > 0 && !gps && needsGps(sortie.team.kind))
    refuseField('return', 'gps', 'Indica da quale GPS viene la traccia.');
  const earlier = sortie.team.sorties
    .filter((other) => other.mission === sortie.mission && gpsOf(other) === gps)
    .reduce((sum, { back }) => sum + numberOf(back, 'tracce'), 0);
  return trackNames(sortie, gps, count, earlier);
}

/** A team is back. The verdict is written into the entry, so that nothing later can change it. */
export function recordReturn(id: string, typed: Typed): Command {
  return ({ sorties }, time) => {
    const sortie = findOrRefuse(sorties, id);
    const { team, mission } = sortie;
    if (sortie.back) refuse(`Il rientro di ${team.name} è già registrato.`);
    const { gps: typedGps, ...report } = readTyped('return', typed);
    if (isEarlier(time, sortie.time))
      refuse("Il rientro precede la partenza. Controlla l'ora, o correggi nel diario quella della partenza.");
    if (mission && report.efficacia !== EFFECTIVE && !report.note)
      refuseField('return', 'note', 'Spiega perché la battuta non è stata efficace.');
    const gps = needsGps(team.kind) ? gpsName(typedGps ?? '') || gpsOf(sortie) : '';
    const tracks = namesOfTracks(sortie, gps, report.tracce!).join(', ');
    const reasons = shortcomingsOf(sortie, report);
    const clears = reasons.length === 0;

    const name = returnName(sortie);
    const event = { kind: 'back', id: '', time, sortie: id, clears, note: '' } as const;
    const change = creation('return', name, name, {
      ...report,
      [LINKS.sortie]: id,
      ...(gps && { gps }),
      ...(tracks && { 'nomi-tracce': tracks }),
      ...(mission && {
        esito: verdictText(reasons),
        [LINKS.clears]: clears ? 'true' : '',
        ...standingValues(standingAfter([...mission.events, event])),
      }),
    });
    return { ...change, sealed: isSurname(gps) ? ['gps', 'nomi-tracce'] : [] };
  };
}

/** Linee guida, Tattica operativa, 11: the DTS may have a mission searched again. */
export function reopenMission(id: string, typed: Typed): Command {
  return ({ missions }, time) => {
    const mission = findOrRefuse(missions, id);
    if (mission.status !== 'BATTUTA')
      refuse(`${mission.name} è ${mission.status}: non c'è niente da riaprire.`);
    if (isEarlier(time, mission.events.at(-1)!.time))
      refuse(`A quell'ora ${mission.name} non era ancora BATTUTA. Controlla l'ora.`);
    return creation(
      'reopening',
      `Riapertura di ${mission.name}`,
      `Missione ${mission.name} da battere di nuovo`,
      {
        ...readTyped('reopening', typed),
        ...standingValues(standingAfter([...mission.events, { kind: 'reopen', id: '', time, note: '' }])),
        [LINKS.mission]: id,
      },
    );
  };
}
