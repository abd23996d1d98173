import { counted } from '../../../../base/counted.ts';
import { formatHectares, formatMetres } from '../../../../geo/format.ts';
import { hectaresOf, metresOf } from '../../../../geo/measure.ts';
import { splitShape } from '../../../../geo/shapes.ts';
import type { Geometry } from '../../../../geo/types.ts';
import { shapeOf, type Drawing } from './drawing.ts';

/** Hectares or metres. A point has no size. */
export function sizeText(geometry: Geometry | undefined): string {
  if (!geometry || geometry.type === 'Point') return '';
  if (geometry.type === 'Polygon') return formatHectares(hectaresOf(geometry));
  const lines = geometry.type === 'LineString' ? [geometry.coordinates] : geometry.coordinates;
  return formatMetres(lines.reduce((sum, line) => sum + metresOf(line), 0));
}

/** The size of what is drawn so far or, for a cut, of the parts that it makes of `target`. */
export function drawingSize(drawing: Drawing, target: Geometry | undefined): string {
  const shape = shapeOf(drawing);
  const count = counted(drawing.points.length, 'punto', 'punti');
  if (drawing.job.action !== 'split') return [sizeText(shape), count].filter(Boolean).join(' · ');
  const isCut = shape?.type === 'LineString' && (target?.type === 'Polygon' || target?.type === 'LineString');
  const parts = isCut ? splitShape(target, shape) : [];
  return parts.length > 1 ? parts.map(sizeText).join(' + ') : count;
}
