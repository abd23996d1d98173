// A search told in words, moment by moment. Like the map, it leaves out the records that were withdrawn.
import type { Stamp } from '../../diary/types.ts';
import type { Mission, Register, Sortie } from './fold.ts';
import type { DatedShape } from './map/stored-shape.ts';
import { standingAfter, standingText, type MissionEvent } from './mission-standing.ts';
import { trackName } from './names.ts';

export type SearchEvent = { time: Stamp; text: string };

/** `missions` names them by their state in words. */
export type Situation = { out: Sortie[]; missions: [standing: string, names: string[]][] };

const standingAt = (mission: Mission, at: number): string =>
  standingText(standingAfter(mission.events.filter(({ time }) => time.at <= at)));

const redrawings = (name: string, shapes: DatedShape[], since: Stamp): SearchEvent[] =>
  shapes
    .filter(({ time }) => time.at > since.at)
    .map(({ time }) => ({ time, text: `${name}: disegno aggiornato` }));

function missionEvents(mission: Mission): SearchEvent[] {
  const { name, time, parent, events, shapes } = mission;
  const inherited = new Set<MissionEvent>(parent?.events);
  const splits = new Set(events.filter(({ kind }) => kind === 'split').map((event) => event.time.at));
  return [
    { time, text: parent ? `${name} staccata da ${parent.name}` : `${name} pianificata` },
    ...redrawings(name, shapes, time).filter((event) => !splits.has(event.time.at)),
    ...events
      .filter((event) => !inherited.has(event) && (event.kind === 'accept' || event.kind === 'reopen'))
      .map((event) => ({
        time: event.time,
        text: event.kind === 'accept' ? `Il DTS accetta ${name}` : `${name} è da battere di nuovo`,
      })),
  ];
}

function sortieEvents({ team, mission, time, back, tracks }: Sortie): SearchEvent[] {
  const from = (at: number): string => (mission ? ` da ${mission.name}: ${standingAt(mission, at)}` : '');
  return [
    { time, text: `${team.name} parte per ${mission?.name ?? 'una missione non pianificata'}` },
    ...tracks.map((track) => ({ time: track.time, text: `Arriva la traccia ${trackName(track)}` })),
    ...(back ? [{ time: back.time, text: `${team.name} rientra${from(back.time.at)}` }] : []),
  ];
}

/** Everything that changed the map or moved a team, in time order. */
export const searchEvents = ({ objects, missions, sorties }: Register): SearchEvent[] =>
  [
    ...objects.flatMap(({ name, time, shapes }) => [
      { time, text: `Sulla mappa: ${name}` },
      ...redrawings(name, shapes, time),
    ]),
    ...missions.flatMap(missionEvents),
    ...sorties.flatMap(sortieEvents),
  ].sort((a, b) => a.time.at - b.time.at);

const STATE_ORDER = ['DA_BATTERE', 'IN_BATTUTA', 'BATTUTA'];

export function situationAt({ sorties, missions }: Register, at: number): Situation {
  const byStanding = new Map(STATE_ORDER.map((status) => [status, [] as string[]]));
  for (const mission of missions.filter(({ time }) => time.at <= at)) {
    const standing = standingAt(mission, at);
    byStanding.set(standing, [...(byStanding.get(standing) ?? []), mission.name]);
  }
  return {
    out: sorties.filter(({ time, back }) => time.at <= at && at < (back?.time.at ?? Infinity)),
    missions: [...byStanding].filter(([, names]) => names.length > 0),
  };
}
