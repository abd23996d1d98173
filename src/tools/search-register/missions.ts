import { isEarlier, type Typed } from '../../forms/check.ts';
import type { Stamp } from '../../diary/types.ts';
import type { Shape } from '../../geo/types.ts';
import {
  creation,
  findOrRefuse,
  NEEDS_VERSION_2,
  readTyped,
  refuse,
  standingValues,
  update,
  type Command,
} from './command.ts';
import { MISSION_LETTERS } from './fields.ts';
import { LINKS, type Mission } from './fold.ts';
import { MISSION_KINDS, shapeValues } from './map/shape-values.ts';
import { standingAfter, standingText } from './mission-standing.ts';
import { countsWithLateTrack } from './sorties.ts';

/** A shape decides whether the mission is a zone, a path or a point. */
export function addMission(typed: Typed, shape?: Shape): Command {
  return ({ last }) => {
    const tipo = shape ? MISSION_KINDS[shape.type] : typed.tipo;
    const values = readTyped('mission', {
      ...typed,
      tipo,
      ...(tipo !== 'Percorso' && { 'tipo-percorso': '' }),
    });
    const number = String(last.mission + 1);
    const name = `${MISSION_LETTERS[values.tipo!]}${number}`;
    return creation('mission', name, `Missione ${name} pianificata`, {
      ...values,
      ...(shape && shapeValues(shape)),
      ...standingValues(standingAfter([])),
      [LINKS.number]: number,
    });
  };
}

export function describeMission(id: string, typed: Typed): Command {
  return ({ missions }) => {
    const mission = findOrRefuse(missions, id);
    const words = { descrizione: typed.descrizione, 'tipo-percorso': typed['tipo-percorso'] };
    return update(
      mission,
      `Missione ${mission.name}: descrizione corretta`,
      readTyped('mission', words, mission),
    );
  };
}

export const hasTeamOut = ({ sorties }: Mission): boolean => sorties.some(({ back }) => !back);

function checkVerdictTime(mission: Mission, time: Stamp): void {
  if (hasTeamOut(mission))
    refuse(`Su ${mission.name} c'è ancora una squadra. Registra prima il suo rientro.`);
  if (isEarlier(time, mission.events.at(-1)!.time))
    refuse(`A quell'ora ${mission.name} non era ancora ${standingText(mission)}. Controlla l'ora.`);
}

/** Linee guida, Tattica operativa, 11: the DTS may have a mission searched again. */
export function reopenMission(id: string, typed: Typed): Command {
  return ({ missions }, time) => {
    const mission = findOrRefuse(missions, id);
    if (mission.status === 'DA_BATTERE') refuse(`${mission.name} è DA_BATTERE: non c'è niente da riaprire.`);
    checkVerdictTime(mission, time);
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

/** The mission went back because a track was missing, and that track has now come in. */
export const hasLateTrack = ({ status, events, sorties }: Mission): boolean =>
  status === 'DA_BATTERE' &&
  sorties.some((sortie) => sortie.back?.id === events.at(-1)?.id && countsWithLateTrack(sortie));

/** The same point: where the teams' reports disagree, only the DTS makes a mission BATTUTA. */
export function acceptMission(id: string, typed: Typed): Command {
  return ({ missions }, time) => {
    const mission = findOrRefuse(missions, id);
    if (!(mission.status === 'IN_BATTUTA' && mission.hasValidSearch) && !hasLateTrack(mission))
      refuse(`${mission.name} è ${standingText(mission)}: non attende il giudizio del DTS.`);
    checkVerdictTime(mission, time);
    return creation(
      'acceptance',
      `Giudizio del DTS su ${mission.name}`,
      `Missione ${mission.name} accettata dal DTS`,
      {
        ...readTyped('acceptance', typed),
        ...standingValues(standingAfter([...mission.events, { kind: 'accept', id: '', time }])),
        ...NEEDS_VERSION_2,
        [LINKS.mission]: id,
      },
    );
  };
}
