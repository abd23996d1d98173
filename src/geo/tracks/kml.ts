import type { Fix, Position } from '../types.ts';
import {
  addTrack,
  addWaypoint,
  extend,
  nameFrom,
  readPosition,
  type Findings,
  type Sighting,
} from './findings.ts';
import { readTime } from './times.ts';
import type { XmlReader } from './xml.ts';

const NOTES = {
  unpaired: 'In una traccia gli orari non sono tanti quante le posizioni: è stata letta senza orari.',
  link: 'Il file rimanda a dati su Internet, che non vengono scaricati. Se manca qualcosa, esporta i dati e non il collegamento.',
};

type Placemark = {
  name: string;
  segments: Fix[][];
  points: Sighting[];
  at?: number;
  begin?: number;
  end?: number;
};

const newPlacemark = (): Placemark => ({ name: '', segments: [], points: [] });

/** "lon,lat" or "lon,lat,height", with spaces between positions and, in some files, round the commas too. */
function readCoordinates(findings: Findings, text: string, whole: boolean): Sighting[] {
  const positions: Sighting[] = [];
  const tuples = text.replace(/\s+/g, ' ').replace(/ ,/g, ',').replace(/, /g, ',');
  for (const { 0: tuple, index } of tuples.matchAll(/\S+/g)) {
    const parts = tuple.split(',', 5);
    // A number that the end of the file cut short would be a different place.
    if (!whole && index + tuple.length === tuples.length && parts.length < 3) break;
    // With more parts, the commas are decimal ones too, and nothing tells them apart.
    positions.push(parts[3] ? readPosition(findings) : readPosition(findings, parts[0], parts[1]));
  }
  return positions;
}

/** A `gx:coord` is "lon lat height", though some programs write it with commas. */
function readCoord(findings: Findings, text: string): Sighting {
  const [longitude, latitude] = text.split(/\s/.test(text) ? /,?\s+/ : ',', 2);
  return readPosition(findings, longitude, latitude);
}

function closedRing(sightings: Sighting[]): Position[] {
  const ring = sightings.filter((sighting) => Array.isArray(sighting));
  return String(ring[0]) === String(ring.at(-1)) ? ring : [...ring, ring[0]!];
}

function addPlacemark(findings: Findings, { name, segments, points, at, begin, end }: Placemark): void {
  const [first, last] = [segments[0]?.[0], segments.at(-1)?.at(-1)];
  if (first && begin !== undefined) first.at ??= begin;
  if (last && end !== undefined) last.at ??= end;
  addTrack(findings, name, segments);
  for (const point of points) addWaypoint(findings, name, point, at ?? begin);
}

/** A placemark's lines, `gx:Track`s among them, are the segments of one track. */
export function kmlReader(findings: Findings): XmlReader {
  let placemark = newPlacemark();
  let timed: { positions: Sighting[]; times: (number | undefined)[] } = { positions: [], times: [] };
  let rings: Position[][] = [];
  let boundary: string | undefined;

  function addLine(positions: Sighting[], times: (number | undefined)[] = []): void {
    placemark.segments.push([]);
    positions.forEach((position, index) => extend(placemark.segments, position, times[index]));
  }

  function addCoordinates(parent: string, text: string, whole: boolean): void {
    const positions = (): Sighting[] => readCoordinates(findings, text, whole);
    if (parent === 'point') placemark.points.push(positions()[0]);
    else if (parent === 'linearring' && boundary)
      rings[boundary === 'outerboundaryis' ? 0 : rings.length] = closedRing(positions());
    else if (parent === 'linestring' || parent === 'linearring') addLine(positions());
  }

  function addTimedLine(whole: boolean): void {
    const { positions, times } = timed;
    const paired = !whole || times.length === 0 || times.length === positions.length;
    if (!paired) findings.notes.add(NOTES.unpaired);
    addLine(positions, paired ? times : []);
  }

  function closeWhole(name: string, parent: string, text: string): void {
    if (name === 'coord' && parent === 'track') timed.positions.push(readCoord(findings, text.trim()));
    else if (name === 'when' && parent === 'track') timed.times.push(readTime(findings, text));
    else if (name === 'when' && parent === 'timestamp') placemark.at = readTime(findings, text);
    else if (name === 'begin' || name === 'end') placemark[name] = readTime(findings, text);
    else if (name === 'href' && text.includes('://') && (parent === 'link' || parent === 'url'))
      findings.notes.add(NOTES.link);
    else if (name === 'polygon' && rings[0]!.length > 3)
      findings.polygons.push({ type: 'Polygon', coordinates: rings.filter((ring) => ring.length > 3) });
  }

  return {
    open(name) {
      if (name === 'placemark') placemark = newPlacemark();
      else if (name === 'track') timed = { positions: [], times: [] };
      else if (name === 'polygon') rings = [[]];
      else if (name.endsWith('boundaryis')) boundary = name;
    },
    close(name, parent, text, whole) {
      if (name === 'coordinates') addCoordinates(parent, text, whole);
      else if (name === 'name' && parent === 'placemark') placemark.name = nameFrom(text);
      else if (name === 'track') addTimedLine(whole);
      else if (name === boundary) boundary = undefined;
      else if (name === 'placemark') {
        addPlacemark(findings, placemark);
        placemark = newPlacemark();
      } else if (whole) closeWhole(name, parent, text);
    },
  };
}
