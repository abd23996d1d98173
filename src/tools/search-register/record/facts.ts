// Words and figures that more than one print gives.
import { formatDms, formatUtm } from '../../../geo/format.ts';
import { centreOf } from '../../../geo/measure.ts';
import type { Position, UtmZone } from '../../../geo/types.ts';
import type { Column } from '../../../pdf/table.ts';
import type { MapFeature } from '../map/types.ts';

export const COORDINATE_COLUMNS: Column[] = [
  { title: 'Punto', bold: true },
  { title: 'WGS84', width: 190 },
  { title: 'UTM (fuso e fascia)', width: 160 },
];

/** WGS84, then UTM in the grid's zone. */
export const coordinateCells = (position: Position, zone: UtmZone): string[] => [
  formatDms(position),
  formatUtm(position, zone),
];

export const placedPoints = (features: MapFeature[]): { name: string; position: Position }[] =>
  features
    .filter(({ kind, geometry }) => kind === 'object' && geometry.type === 'Point')
    .map(({ name, geometry }) => ({ name, position: centreOf(geometry) }));
