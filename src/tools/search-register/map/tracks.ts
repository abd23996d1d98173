// A track's original is an attached file. Its record holds a simplified line, so that the map needs the entries alone.
import { counted } from '../../../base/counted.ts';
import { LIMITS } from '../../../base/limits.ts';
import { formatNumber } from '../../../base/typed-values.ts';
import type { Entry } from '../../../diary/types.ts';
import { formatMetres } from '../../../geo/format.ts';
import { metresBetween, positionsOf, roundPosition } from '../../../geo/measure.ts';
import { decodeOutline, encodeOutline } from '../../../geo/outline.ts';
import { unbrokenRuns } from '../../../geo/tracks/breaks.ts';
import type { TrackFile } from '../../../geo/tracks/read.ts';
import { summariseTrack } from '../../../geo/tracks/summary.ts';
import type { Fix, Lines, Waypoint } from '../../../geo/types.ts';
import { creation, findOrRefuse, NEEDS_VERSION_2, refuse, refuseField, type Command } from '../command.ts';
import { bodyOf, fieldText, LINKS, type Register, type Sortie, type TrackRecord } from '../fold.ts';
import { namingOnAttach, needsGps, trackName } from '../names.ts';
import { gpsUnits, hasSurname } from '../spelling.ts';
import { FAR_METRES } from './far.ts';
import { isPosition } from './stored-shape.ts';
import type { MapFeature } from './types.ts';

const OUTLINE_CHARACTERS = 6000;
const MAX_WAYPOINTS = 100;
const WAYPOINT_NAME_CHARACTERS = 30;

/** What the register keeps of a file. It is small enough to leave a worker cheaply. */
export type TrackDigest = {
  sha256: string;
  format: TrackRecord['format'];
  isPartial: boolean;
  /** The operator's word, for a file whose waypoints name people or homes. */
  isPersonal?: boolean;
  points: number;
  metres: number;
  start?: number;
  end?: number;
  outline: ReturnType<typeof encodeOutline>;
  waypoints: Waypoint[];
};

export function digestOf(file: TrackFile, sha256: string): TrackDigest {
  const whole = summariseTrack({ name: '', segments: file.tracks.flatMap(({ segments }) => segments) });
  // Cut at its breaks, so that the drawn line never crosses ground that nobody is known to have walked.
  const runs = file.tracks.map((track) => ({ ...track, segments: unbrokenRuns(track) }));
  return {
    ...whole,
    sha256,
    format: file.format!,
    isPartial: file.status === 'partial',
    outline: encodeOutline(runs, OUTLINE_CHARACTERS),
    waypoints: file.waypoints,
  };
}

/** A GPS keeps the waypoints of earlier outings too. Only those near this search go on the map. */
function storedWaypoints({ waypoints, outline }: TrackDigest, { mission }: Sortie): string {
  const here = mission?.shape
    ? positionsOf(mission.shape)[0]
    : decodeOutline(outline.text)[0]?.segments[0]?.[0]?.position;
  const rows = waypoints
    .filter(({ position }) => !here || metresBetween(position, here) <= FAR_METRES)
    .slice(-MAX_WAYPOINTS)
    .map(({ name, position }) => [
      name.slice(0, WAYPOINT_NAME_CHARACTERS).toWellFormed(),
      roundPosition(position),
    ]);
  while (JSON.stringify(rows).length > LIMITS.fieldCharacters) rows.shift();
  return rows.length > 0 ? JSON.stringify(rows) : '';
}

export type TrackPlace = {
  sortie: Sortie;
  unit: string;
  renames: string;
  fileName: string;
  isPersonal: boolean;
};

/** Refuses a file that cannot join this sortie, and otherwise gives its GPS and its proper name. */
export function placeForTrack(
  register: Register,
  sortieId: string,
  digest: TrackDigest,
  typedGps: string,
): TrackPlace {
  const sortie = findOrRefuse(register.sorties, sortieId);
  const twin = sortie.tracks.find(({ sha256 }) => sha256 === digest.sha256);
  if (twin) refuse(`Questo file è già allegato a questa uscita, come ${trackName(twin)}.`);
  const units = needsGps(sortie.team.kind) ? gpsUnits(typedGps) : [''];
  if (units.length !== 1) refuseField('track', 'gps', 'Indica il solo GPS da cui viene questo file.');
  const unit = units[0]!;
  const { names, renames } = namingOnAttach(sortie, unit);
  return {
    sortie,
    unit,
    renames,
    fileName: `${names[0]}.${digest.format}`,
    isPersonal: !!digest.isPersonal || hasSurname(unit),
  };
}

export const describeDigest = ({ points, metres, waypoints, isPartial }: TrackDigest): string =>
  [
    counted(points, 'punto', 'punti'),
    formatMetres(metres),
    waypoints.length > 0 && `${formatNumber(waypoints.length)} waypoint`,
    isPartial && 'file troncato: traccia parziale',
  ]
    .filter(Boolean)
    .join(', ');

/** Records a file that is already attached to the diary as a sortie's track. */
export function recordTrack(sortieId: string, digest: TrackDigest, typedGps: string): Command {
  return (register) => {
    const { sortie, unit, renames, fileName, isPersonal } = placeForTrack(
      register,
      sortieId,
      digest,
      typedGps,
    );
    const waypoints = storedWaypoints(digest, sortie);
    const title = `Traccia di ${sortie.name}`;
    const change = creation('track', title, title, {
      ...(unit && { gps: unit }),
      file: fileName,
      ...(renames && { rinomina: renames }),
      'percorso-traccia': describeDigest(digest),
      'ente-sar': bodyOf(sortie),
      [LINKS.sortie]: sortie.id,
      [LINKS.sha256]: digest.sha256,
      [LINKS.format]: digest.format,
      [LINKS.outline]: digest.outline.text,
      [LINKS.tolerance]: String(digest.outline.toleranceMetres),
      ...(waypoints && { [LINKS.waypoints]: waypoints }),
      ...NEEDS_VERSION_2,
    });
    const names = hasSurname(unit) ? ['gps', 'file', 'rinomina'] : [];
    return { ...change, sealed: isPersonal ? [...names, LINKS.waypoints] : [] };
  };
}

export type Drawing = { outline: NonNullable<MapFeature['outline']>; geometry: Lines; waypoints: Waypoint[] };

function readWaypoints(text: string): Waypoint[] {
  try {
    const rows = JSON.parse(text) as [unknown, unknown][];
    return rows.flatMap(([name, position]) =>
      isPosition(position) ? [{ name: String(name), position }] : [],
    );
  } catch {
    return [];
  }
}

const drawings = new WeakMap<Entry, Drawing>();

/** What the map shows of a track. The same record gives the same object. */
export function drawingOf(track: TrackRecord): Drawing {
  const entry = track.row.entries[0]!;
  const known = drawings.get(entry);
  if (known) return known;
  const tracks = decodeOutline(fieldText(track, LINKS.outline));
  const drawing: Drawing = {
    outline: { tracks, toleranceMetres: Number(fieldText(track, LINKS.tolerance)) || 0 },
    geometry: linesOf(tracks.flatMap(({ segments }) => segments)),
    waypoints: readWaypoints(fieldText(track, LINKS.waypoints)),
  };
  drawings.set(entry, drawing);
  return drawing;
}

/** A lone position is doubled, since a line needs two. */
export const linesOf = (segments: Fix[][]): Lines => ({
  type: 'MultiLineString',
  coordinates: segments
    .filter(({ length }) => length > 0)
    .map((fixes) => (fixes.length > 1 ? fixes : [fixes[0]!, fixes[0]!]).map(({ position }) => position)),
});
