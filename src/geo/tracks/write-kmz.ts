import { strToU8, zipSync } from 'fflate';
import type { Fix, Position, Shape, Track, Waypoint } from '../types.ts';
import {
  degreesText,
  escapeText,
  textElement,
  timeElement,
  XML_DECLARATION,
  type TrackContent,
} from './markup.ts';

/** KML's colours are opacity, blue, green, red. Its default, opaque white, would hide the ground. */
const STYLE =
  '<Style id="line"><LineStyle><color>ff0000ff</color><width>3</width></LineStyle><PolyStyle><color>330000ff</color></PolyStyle></Style>';

const coordinates = (positions: Position[]): string =>
  `<coordinates>${positions.map((position) => `${position.map(degreesText).join(',')},0`).join(' ')}</coordinates>`;

function geometryOf(shape: Shape): string {
  if (shape.type === 'Point') return `<Point>${coordinates([shape.coordinates])}</Point>`;
  if (shape.type === 'LineString')
    return `<LineString><tessellate>1</tessellate>${coordinates(shape.coordinates)}</LineString>`;
  const rings = shape.coordinates.map((ring, index) => {
    const boundary = index === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs';
    return `<${boundary}><LinearRing>${coordinates(ring)}</LinearRing></${boundary}>`;
  });
  return `<Polygon>${rings.join('')}</Polygon>`;
}

/** A viewer shows a description as HTML, so the user's text is escaped for that as well as for XML. */
const placemark = (name: string, geometry: string, description?: string, time = ''): string =>
  `<Placemark>${textElement('name', name)}${textElement('description', description && escapeText(description))}${time}<styleUrl>#line</styleUrl>${geometry}</Placemark>`;

function timedLine(fixes: Fix[]): string {
  const times = fixes.map(({ at }) => timeElement('when', at) || '<when/>');
  const places = fixes.map(({ position }) => `<gx:coord>${position.map(degreesText).join(' ')} 0</gx:coord>`);
  return ['<gx:Track>', ...times, ...places, '</gx:Track>'].join('\n');
}

function plainLine(fixes: Fix[]): string {
  const line = fixes.map(({ position }) => position);
  // A LineString needs two positions.
  return geometryOf({ type: 'LineString', coordinates: line.length === 1 ? [...line, ...line] : line });
}

function trackPlacemark({ name, segments }: Track): string {
  const timed = segments.some((fixes) => fixes.some(({ at }) => at !== undefined));
  const group = timed ? 'gx:MultiTrack' : 'MultiGeometry';
  return placemark(name, `<${group}>${segments.map(timed ? timedLine : plainLine).join('\n')}</${group}>`);
}

function waypointPlacemark({ name, position, at }: Waypoint): string {
  const time = at === undefined ? '' : `<TimeStamp>${timeElement('when', at)}</TimeStamp>`;
  return placemark(name, geometryOf({ type: 'Point', coordinates: position }), undefined, time);
}

export function writeKmz(
  name: string,
  { shapes = [], tracks = [], waypoints = [] }: TrackContent,
): Uint8Array<ArrayBuffer> {
  const kml = [
    XML_DECLARATION,
    '<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2">',
    `<Document>${textElement('name', name)}${STYLE}`,
    ...shapes.map(({ name, description, shape }) => placemark(name, geometryOf(shape), description)),
    ...waypoints.map(waypointPlacemark),
    ...tracks.map(trackPlacemark),
    '</Document></kml>\n',
  ].join('\n');
  // A fixed date, so that the same content always has the same hash.
  return zipSync({ 'doc.kml': strToU8(kml) }, { mtime: new Date(2000, 0, 1) }) as Uint8Array<ArrayBuffer>;
}
