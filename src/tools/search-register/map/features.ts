import { formatDateAndMinute } from '../../../base/time.ts';
import type { Stamp } from '../../../diary/types.ts';
import { positionsOf } from '../../../geo/measure.ts';
import type { Geometry, Shape } from '../../../geo/types.ts';
import { zoneOf } from '../../../geo/utm.ts';
import {
  allSorties,
  fieldText,
  firstSeq,
  LINKS,
  type Drawn,
  type Item,
  type MapObject,
  type Mission,
  type Register,
  type Sortie,
  type TrackRecord,
} from '../fold.ts';
import { standingAfter, standingText, type Status } from '../mission-standing.ts';
import { trackGroup, trackName } from '../names.ts';
import { OBJECT_TYPES } from './object-types.ts';
import type { DatedShape } from './stored-shape.ts';
import { drawingOf, linesOf } from './tracks.ts';
import type { MapFeature, SearchMap } from './types.ts';

/** Procedura TAS, DS 204 to 212: a point, a path and a zone for each state. */
const FIRST_DATASHEET: Record<Status, number> = { DA_BATTERE: 204, IN_BATTUTA: 207, BATTUTA: 210 };
const DATASHEET_STEP: Record<Shape['type'], number> = { Point: 0, LineString: 1, Polygon: 2 };

const filled = (attributes: Record<string, string | undefined>): Record<string, string> =>
  Object.fromEntries(Object.entries(attributes).flatMap(([name, value]) => (value ? [[name, value]] : [])));

const shapeAt = ({ shapes }: Drawn, at: number): DatedShape | undefined =>
  shapes.findLast(({ time }) => time.at <= at);

const latest = (stamps: Stamp[], at: number): Stamp =>
  stamps.filter((stamp) => stamp.at <= at).reduce((a, b) => (b.at > a.at ? b : a), stamps[0]!);

const sightingTime = (item: Item | undefined): string =>
  [fieldText(item, 'data-fatto'), fieldText(item, 'ora-fatto')].join(' ').trim();

function objectFeatures(object: MapObject, { objects }: Register, at: number): MapFeature[] {
  const drawn = shapeAt(object, at);
  if (!drawn) return [];
  const { id, name, type, time } = object;
  const { datasheet, group } = OBJECT_TYPES[type];
  // A search area takes the attributes of the point at its centre.
  const centre = objects.find((each) => each.id === fieldText(object, LINKS.centre));
  const described = centre ?? object;
  const attributes = filled({
    DATA_ORA: sightingTime(described) || formatDateAndMinute(time),
    MODIFIED_DATA: formatDateAndMinute(latest([drawn.time, ...object.row.entries], at)),
    DESCRIZIONE: fieldText(described, 'descrizione'),
    NOTE: fieldText(described, 'testimonianza'),
    CENTRO: centre?.name,
    RAGGIO_M: fieldText(object, 'raggio').replaceAll('.', ''),
    COMANDO: fieldText(object, 'comando'),
    CODICE_SANITARIO: fieldText(object, 'codice-sanitario'),
    NUMERO_SALVATI: fieldText(object, 'numero-salvati'),
    DISTINZIONE: fieldText(object, 'distinzione'),
  });
  const layer = type === 'RESTRICTED_AREA' ? type : name;
  return [
    {
      id,
      kind: 'object',
      name,
      label: name,
      symbol: type,
      datasheet,
      group,
      layer,
      geometry: drawn.shape,
      attributes,
      time,
    },
  ];
}

function sortieText({ team, time, back }: Sortie, at: number): string {
  const end = back && back.time.at <= at ? `al ${formatDateAndMinute(back.time)}` : 'ancora fuori';
  return `${team.name} dal ${formatDateAndMinute(time)} ${end}`;
}

function missionFeatures(mission: Mission, at: number): MapFeature[] {
  const drawn = shapeAt(mission, at);
  if (!drawn) return [];
  const { id, name, time } = mission;
  const events = mission.events.filter((event) => event.time.at <= at);
  const standing = standingAfter(events);
  const { status } = standing;
  const attributes = filled({
    DATA_ORA: formatDateAndMinute(time),
    MODIFIED_DATA: formatDateAndMinute(
      latest([drawn.time, ...mission.row.entries, ...events.map((event) => event.time)], at),
    ),
    STATO: status,
    ESITO: standing.find ?? (standing.awaitsVerdict ? 'Attende il DTS' : ''),
    NUMERO_BATTUTE: String(standing.count),
    NOTE: standing.note,
    DESCRIZIONE_L: fieldText(mission, 'tipo-percorso'),
    DESCRIZIONE: fieldText(mission, 'descrizione'),
    AMBIENTE: fieldText(mission, 'ambiente'),
    STACCATA_DA: mission.parent?.name,
    SQUADRE: allSorties(mission)
      .filter((sortie) => sortie.time.at <= at)
      .map((sortie) => sortieText(sortie, at))
      .join('; '),
  });
  const datasheet = FIRST_DATASHEET[status] + DATASHEET_STEP[drawn.shape.type];
  const label = `${name} ${standingText(standing)}`;
  return [
    {
      id,
      kind: 'mission',
      name,
      label,
      symbol: status,
      datasheet,
      group: status,
      layer: name,
      geometry: drawn.shape,
      attributes,
      time,
    },
  ];
}

/** Until its file reached the command post, a track is drawn as far as its own times had got. */
function trackFeatures(track: TrackRecord, at: number): MapFeature[] {
  const { id, time, sortie } = track;
  const isIn = time.at <= at;
  if (!isIn && sortie.time.at > at) return [];
  const { outline, geometry, waypoints } = drawingOf(track);
  const walked = isIn
    ? geometry
    : linesOf(
        outline.tracks
          .flatMap(({ segments }) => segments)
          .map((fixes) => fixes.filter((fix) => (fix.at ?? Infinity) <= at)),
      );
  const name = trackName(track);
  const isOrdinary = sortie.team.kind === 'SAR';
  const attributes = filled({
    DATA_ORA: formatDateAndMinute(sortie.time),
    MODIFIED_DATA: formatDateAndMinute(time),
    ENTE_SAR: fieldText(track, 'ente-sar'),
    SQUADRA: sortie.team.name,
    MISSIONE: sortie.mission?.name,
    SHA256: track.sha256,
  });
  const shared = { kind: 'track', group: trackGroup(sortie.time), layer: name, attributes, time } as const;
  const symbol = isOrdinary ? 'TRACCIA_ORDINARIA' : 'TRACCIA_SPECIALIZZATA';
  const line: MapFeature = {
    ...shared,
    id,
    name,
    label: name,
    symbol,
    datasheet: isOrdinary ? 214 : 216,
    geometry: walked,
    outline,
  };
  const points = (isIn ? waypoints : []).map((waypoint, index): MapFeature => ({
    ...shared,
    id: `${id}:${index}`,
    name: waypoint.name || 'Waypoint',
    label: waypoint.name,
    symbol: 'WAYPOINT',
    datasheet: isOrdinary ? 213 : 215,
    geometry: { type: 'Point', coordinates: waypoint.position },
  }));
  return [...(walked.coordinates.length > 0 ? [line] : []), ...points];
}

const DRAWING_ORDER: Record<Geometry['type'], number> = {
  Polygon: 1,
  LineString: 2,
  MultiLineString: 3,
  Point: 4,
};
const depthOf = ({ symbol, geometry }: MapFeature): number =>
  symbol === 'AREA_RICERCA' ? 0 : DRAWING_ORDER[geometry.type];

/** The map as it stood at a moment, in UTC milliseconds. */
export function searchMapAt(register: Register, at: number): SearchMap {
  const { objects, missions, tracks } = register;
  const features = [
    ...missions.flatMap((mission) => missionFeatures(mission, at)),
    ...tracks.flatMap((track) => trackFeatures(track, at)),
    ...objects
      .filter(({ type }) => Object.hasOwn(OBJECT_TYPES, type))
      .flatMap((object) => objectFeatures(object, register, at)),
  ];
  // The grid does not change as the search is replayed. The person's home may be far away, and is not in every copy.
  const placed = [...objects.filter(({ type }) => type !== 'ABITAZIONE'), ...missions].sort(
    (a, b) => firstSeq(a) - firstSeq(b),
  );
  const first = placed.find(({ shape }) => shape)?.shape ?? features[0]?.geometry;
  return {
    zone: first && zoneOf(positionsOf(first)[0]!),
    features: features.sort((a, b) => depthOf(a) - depthOf(b)),
  };
}

export const searchMapOf = (register: Register): SearchMap => searchMapAt(register, Infinity);
