import { LIMITS } from '../../../base/limits.ts';
import { formatDms, formatHectares, formatMetres } from '../../../geo/format.ts';
import { centreOf, hectaresOf, metresOf, positionsOf } from '../../../geo/measure.ts';
import { shapeProblem } from '../../../geo/shapes.ts';
import type { Shape } from '../../../geo/types.ts';
import { NEEDS_VERSION_2, refuse, type Values } from '../command.ts';
import { LINKS } from '../fold.ts';
import { writeShape } from './stored-shape.ts';

export const MISSION_KINDS: Record<Shape['type'], string> = {
  Polygon: 'Zona',
  LineString: 'Percorso',
  Point: 'Punto',
};

/** What fits in one field of a diary, at 30 characters each at most. */
export const MAX_POSITIONS = Math.floor(LIMITS.fieldCharacters / 30) - 3;

/** A shape in words, so that the log says where it is without the map. */
export function describeShape(shape: Shape): string {
  if (shape.type === 'Point') return formatDms(shape.coordinates);
  if (shape.type === 'Polygon')
    return `${formatHectares(hectaresOf(shape))} intorno a ${formatDms(centreOf(shape))}`;
  const [from, to] = [shape.coordinates[0]!, shape.coordinates.at(-1)!];
  return `${formatMetres(metresOf(shape.coordinates))}, da ${formatDms(from)} a ${formatDms(to)}`;
}

/** A shape as an entry holds it. Refuses one that cannot be stored or measured. */
export function storedShape(shape: Shape): string {
  const { length } = positionsOf(shape);
  if (length > MAX_POSITIONS)
    refuse(
      `La forma ha ${length} vertici e il limite è ${MAX_POSITIONS}. Togline qualcuno, o disegnala in due parti.`,
    );
  const problem = shapeProblem(shape);
  return problem ? refuse(problem) : writeShape(shape);
}

export const shapeValues = (shape: Shape): Values => ({
  [LINKS.shape]: storedShape(shape),
  posizione: describeShape(shape),
  ...NEEDS_VERSION_2,
});
