import { parseNumber } from '../../base/typed-values.ts';
import type { Stamp } from '../../diary/types.ts';
import { isEarlier, readChanges, type Typed } from '../../forms/check.ts';
import {
  creation,
  findOrRefuse,
  NEEDS_VERSION_2,
  refuse,
  refuseField,
  standingValues,
  type Command,
} from './command.ts';
import { EFFECTIVE, FINDS, returnFields } from './fields.ts';
import { LINKS, fieldText, type Sortie } from './fold.ts';
import { leavesDoubt, shortcomings, standingAfter, type Find, type Search } from './mission-standing.ts';
import { declaredUnits, gpsOf, namingOnReturn, needsGps } from './names.ts';
import { gpsUnits, hasSurname } from './spelling.ts';
import { checkReady } from './teams.ts';

const MAX_TRACKS = 26;

/** Without `mission` the sortie is unplanned. `withoutGps` owns up to a team that left with none. */
export type Assignment = { team: string; mission?: string; gps: string; withoutGps?: boolean };

export function sendTeam(assignment: Assignment): Command {
  return ({ teams, missions }, time) => {
    if (!assignment.team) refuse('Scegli la squadra.');
    if (assignment.mission === '') refuse('Scegli la missione.');
    const team = findOrRefuse(teams, assignment.team);
    const mission = assignment.mission ? findOrRefuse(missions, assignment.mission) : undefined;
    checkReady(team);
    // A departure entered late may be from before the mission was finished.
    if (mission?.status === 'BATTUTA' && !isEarlier(time, mission.events.at(-1)!.time))
      refuse(`${mission.name} è già BATTUTA. Per ripeterla, rimettila prima DA_BATTERE.`);
    const lastBack = team.sorties.at(-1)?.back;
    if (lastBack && isEarlier(time, lastBack.time))
      refuse(
        `A quell'ora ${team.name} non era ancora rientrata. Controlla l'ora, o correggi nel diario quella del rientro.`,
      );
    const gps =
      needsGps(team.kind) && !assignment.withoutGps ? [...new Set(gpsUnits(assignment.gps))].join(', ') : '';
    if (needsGps(team.kind) && !gps && !assignment.withoutGps)
      refuseField('sortie', 'gps', 'Ogni squadra deve averne uno. Indicalo, o segna che è partita senza.');

    const name = `${team.name} ${mission ? `su ${mission.name}` : 'in missione non pianificata'}`;
    const summary = `Partenza di ${name}${needsGps(team.kind) && !gps ? ', senza GPS' : ''}`;
    const change = creation('sortie', name, summary, {
      [LINKS.team]: team.id,
      'ente-sar': fieldText(team.leader, 'ente'),
      ...(gps && { gps }),
      ...(mission && {
        [LINKS.mission]: mission.id,
        ...standingValues(standingAfter([...mission.events, { kind: 'out', id: '', time }])),
      }),
    });
    return { ...change, sealed: hasSurname(gps) ? ['gps'] : [] };
  };
}

const searchOf = ({ team, mission }: Sortie, report: Typed): Search => ({
  teamKind: team.kind,
  setting: fieldText(mission, 'ambiente'),
  light: report.luce ?? '',
  tracks: parseNumber(report.tracce ?? '') ?? 0,
  judgement: report.efficacia ?? '',
});

export type Outcome = { text: string; clears: boolean; leavesDoubt: boolean; find?: Find };

/** What a sortie, as reported, means for its mission. Only a negative search can fall short. */
export function outcomeOf(sortie: Sortie, report: Typed, time?: Stamp): Outcome {
  const search = searchOf(sortie, report);
  const isSuperseded = sortie.mission?.events.some(
    (event) => event.kind === 'reopen' && time && isEarlier(time, event.time),
  );
  const reasons = [
    ...shortcomings(search),
    ...(isSuperseded ? ["precede l'ordine di batterla di nuovo"] : []),
  ];
  const find: Find | undefined = FINDS[report.ritrovamento as keyof typeof FINDS];
  const clears = reasons.length === 0 && !!search.light;
  if (find) return { text: `${find}: la persona è stata trovata.`, clears, leavesDoubt: false, find };
  const text = clears ? 'Vale come battuta.' : `Non vale come battuta: ${reasons.join('; ')}.`;
  return { text, clears, leavesDoubt: leavesDoubt(search) };
}

/** Whether the sortie fell short only for want of a track, which has been attached since. */
export function countsWithLateTrack(sortie: Sortie): boolean {
  if (!sortie.back || sortie.tracks.length === 0 || fieldText(sortie.back, LINKS.clears)) return false;
  return outcomeOf(sortie, { ...Object.fromEntries(sortie.back.row.values), tracce: '1' }, sortie.back.time)
    .clears;
}

export const returnName = ({ team, mission }: Sortie): string =>
  `Rientro di ${team.name} da ${mission?.name ?? 'una missione non pianificata'}`;

/** The GPS that each downloaded track came from. */
function unitsOfTracks(sortie: Sortie, gps: string, typedCount: string): string[] {
  const count = parseNumber(typedCount)!;
  if (!Number.isInteger(count) || count < 0 || count > MAX_TRACKS)
    refuseField('return', 'tracce', `Scrivi un numero intero da 0 a ${MAX_TRACKS}.`);
  if (count < sortie.tracks.length)
    refuseField(
      'return',
      'tracce',
      `I file già allegati sono ${sortie.tracks.length}. Contali tutti, o annulla quello sbagliato.`,
    );
  if (count > 0 && !gps && needsGps(sortie.team.kind))
    refuseField('return', 'gps', 'Indica da quale GPS viene la traccia.');
  const listed = gps.split(', ').length;
  if (count > 0 && listed > 1 && listed !== count)
    refuseField(
      'return',
      'gps',
      `Le tracce sono ${count} e i GPS ${listed}. Scrivi un GPS per ogni traccia, anche ripetuto: 10, 10, 11.`,
    );
  return declaredUnits(gps, count);
}

/** A team is back. The outcome is written into the entry, so that nothing later can change it. */
export function recordReturn(id: string, typed: Typed): Command {
  return ({ sorties }, time) => {
    const sortie = findOrRefuse(sorties, id);
    const { team, mission } = sortie;
    if (sortie.back) refuse(`Il rientro di ${team.name} è già registrato.`);
    // A draft typed under an earlier release says only that the person was found.
    if (typed.ritrovata === 'Sì' && typed.ritrovamento === undefined)
      refuseField('return', 'ritrovamento', 'Scegli fra SALVATAGGIO e RITROVAMENTO.');
    const { gps: typedGps, ...report } = Object.fromEntries(
      readChanges(returnFields(!!typed.ritrovamento), typed),
    );
    if (isEarlier(time, sortie.time))
      refuse("Il rientro precede la partenza. Controlla l'ora, o correggi nel diario quella della partenza.");
    const { text, clears, leavesDoubt, find } = outcomeOf(sortie, report, time);
    if (mission && !find && report.efficacia !== EFFECTIVE && !report.note)
      refuseField('return', 'note', 'Spiega perché la battuta non è stata efficace.');
    const gps = needsGps(team.kind) ? gpsUnits(typedGps ?? '').join(', ') || gpsOf(sortie) : '';
    const { names, renames } = namingOnReturn(sortie, unitsOfTracks(sortie, gps, report.tracce!));

    const event = { kind: 'back', id: '', time, sortie: id, clears, leavesDoubt, find, note: '' } as const;
    const standing = mission && standingAfter([...mission.events, event]);
    const change = creation('return', returnName(sortie), returnName(sortie), {
      ...report,
      [LINKS.sortie]: id,
      ...(gps && { gps }),
      ...(names.length > 0 && { 'nomi-tracce': names.join(', ') }),
      ...(renames && { rinomina: renames }),
      ...((mission || find) && { esito: text }),
      ...(find && { [LINKS.find]: find }),
      ...(standing && {
        [LINKS.clears]: clears ? 'true' : '',
        ...(leavesDoubt && { [LINKS.doubt]: 'true' }),
        ...standingValues(standing),
      }),
      ...((find || standing?.awaitsVerdict) && NEEDS_VERSION_2),
    });
    const namesSomeone = [gps, ...sortie.tracks.map((track) => fieldText(track, 'gps'))].some(hasSurname);
    return { ...change, sealed: namesSomeone ? ['gps', 'nomi-tracce', 'rinomina'] : [] };
  };
}
