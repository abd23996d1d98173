import { formatHectares, formatMetres } from '../../../geo/format.ts';
import { hectaresOf, metresOf } from '../../../geo/measure.ts';
import type { Geometry } from '../../../geo/types.ts';

/** Hectares or metres. A point has no size. */
export function sizeText(geometry: Geometry | undefined): string {
  if (!geometry || geometry.type === 'Point') return '';
  if (geometry.type === 'Polygon') return formatHectares(hectaresOf(geometry));
  const lines = geometry.type === 'LineString' ? [geometry.coordinates] : geometry.coordinates;
  return formatMetres(lines.reduce((sum, line) => sum + metresOf(line), 0));
}
