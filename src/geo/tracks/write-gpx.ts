import type { Fix, Position } from '../types.ts';
import {
  degreesText,
  textElement,
  timeElement,
  XML_DECLARATION,
  type NamedShape,
  type TrackContent,
} from './markup.ts';

const point = (element: string, { position, at }: Fix, labels = ''): string =>
  `<${element} lat="${degreesText(position[1])}" lon="${degreesText(position[0])}">${timeElement('time', at)}${labels}</${element}>`;

const labelsOf = (name: string, description?: string): string =>
  textElement('name', name) + textElement('desc', description);

const segment = (fixes: Fix[]): string =>
  ['<trkseg>', ...fixes.map((fix) => point('trkpt', fix)), '</trkseg>'].join('\n');

const track = (labels: string, segments: Fix[][]): string =>
  [`<trk>${labels}`, ...segments.map(segment), '</trk>'].join('\n');

const untimed = (line: Position[]): Fix[][] => [line.map((position) => ({ position }))];

/**
 * GPX has no polygon. A hand-held GPS draws a track as it is, whereas it limits a route's points and
 * recalculates it along roads. Each hole is a track of its own, as some units join a track's segments.
 */
function tracksOf({ name, description, shape }: NamedShape): string[] {
  if (shape.type === 'Point') return [];
  const lines = shape.type === 'Polygon' ? shape.coordinates : [shape.coordinates];
  return lines.map((line, index) =>
    track(index === 0 ? labelsOf(name, description) : labelsOf(`${name} esclusa ${index}`), untimed(line)),
  );
}

/** GPX 1.1, whose schema wants the waypoints before the tracks. */
export function writeGpx(name: string, { shapes = [], tracks = [], waypoints = [] }: TrackContent): string {
  return [
    XML_DECLARATION,
    '<gpx version="1.1" creator="Diario di Sala" xmlns="http://www.topografix.com/GPX/1/1">',
    `<metadata>${textElement('name', name)}</metadata>`,
    ...shapes.flatMap(({ name, description, shape }) =>
      shape.type === 'Point'
        ? point('wpt', { position: shape.coordinates }, labelsOf(name, description))
        : [],
    ),
    ...waypoints.map((waypoint) => point('wpt', waypoint, labelsOf(waypoint.name))),
    ...shapes.flatMap(tracksOf),
    ...tracks.map(({ name, segments }) => track(labelsOf(name), segments)),
    '</gpx>\n',
  ].join('\n');
}
