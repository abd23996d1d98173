// The search for a GIS (RFC 7946), under the procedure's groups, layers and attributes.
import { MODE_NAMES } from '../../../diary/describe.ts';
import type { Mode } from '../../../diary/types.ts';
import { unbrokenRuns } from '../../../geo/tracks/breaks.ts';
import type { TrackFile } from '../../../geo/tracks/read.ts';
import type { Geometry, Position } from '../../../geo/types.ts';
import { linesOf } from '../map/tracks.ts';
import type { MapFeature } from '../map/types.ts';

/** The procedure's layer table gives these no object name. */
const UNNAMED = new Set<string>([
  'RESTRICTED_AREA',
  'ABITAZIONE',
  'PCA',
  'UCL',
  'SALVATAGGIO',
  'RITROVAMENTO',
]);

/** RFC 7946, 3.1.6: the outer ring runs anticlockwise, and holes clockwise. */
function wound(geometry: Geometry): Geometry {
  if (geometry.type !== 'Polygon') return geometry;
  const isClockwise = (ring: Position[]): boolean =>
    ring.slice(1).reduce((sum, [x, y], index) => sum + (x - ring[index]![0]) * (y + ring[index]![1]), 0) > 0;
  const coordinates = geometry.coordinates.map((ring, index) =>
    isClockwise(ring) === (index === 0) ? ring.toReversed() : ring,
  );
  return { type: 'Polygon', coordinates };
}

export function geoJsonOf(name: string, features: MapFeature[], mode: Mode): string {
  const lines = features.map((feature) => {
    const { symbol, datasheet, group, layer, attributes, outline, geometry } = feature;
    const properties = {
      NOME: UNNAMED.has(symbol) && !feature.name.startsWith('UCL_') ? null : feature.name,
      GRUPPO: group,
      LIVELLO: layer,
      DATA_SHEET: `DS_${datasheet}`,
      ...attributes,
      SCARTO_M: outline?.toleranceMetres,
      EVENTO: MODE_NAMES[mode].toUpperCase(),
    };
    return JSON.stringify({ type: 'Feature', properties, geometry: wound(geometry) });
  });
  return `{"type":"FeatureCollection","name":${JSON.stringify(name)},"features":[\n${lines.join(',\n')}\n]}\n`;
}

/** A track's layer with every point of the original in place of the simplified line, under the GPS's own names. */
export function withOriginalLines(layer: MapFeature[], file: TrackFile): MapFeature[] {
  return layer.flatMap((feature) =>
    feature.outline
      ? file.tracks
          .map((track) => ({
            ...feature,
            name: track.name || feature.name,
            geometry: linesOf(unbrokenRuns(track)),
            outline: undefined,
          }))
          .filter(({ geometry }) => geometry.coordinates.length > 0)
      : [feature],
  );
}
