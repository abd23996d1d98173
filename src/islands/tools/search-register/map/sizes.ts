import { counted } from '../../../../base/counted.ts';
import { splitShape } from '../../../../geo/shapes.ts';
import type { Geometry } from '../../../../geo/types.ts';
import { sizeText } from '../../../../tools/search-register/map/size-text.ts';
import { shapeOf, type Drawing } from './drawing.ts';

/** The size of what is drawn so far or, for a cut, of the parts that it makes of `target`. */
export function drawingSize(drawing: Drawing, target: Geometry | undefined): string {
  const shape = shapeOf(drawing);
  const count = counted(drawing.points.length, 'punto', 'punti');
  if (drawing.job.action !== 'split') return [sizeText(shape), count].filter(Boolean).join(' · ');
  const isCut = shape?.type === 'LineString' && (target?.type === 'Polygon' || target?.type === 'LineString');
  const parts = isCut ? splitShape(target, shape) : [];
  return parts.length > 1 ? parts.map(sizeText).join(' + ') : count;
}
