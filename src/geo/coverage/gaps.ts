import { FillRule, intersect, rectClip } from 'clipper2-ts';
import { hectaresOf } from '../measure.ts';
import { areasOf, grow, inCentimetres, pathsOf, PER_METRE, polygonOf } from '../plane/clipping.ts';
import type { Plane, XY } from '../plane/plane.ts';
import { boxOf, signedArea } from '../plane/rings.ts';
import { shapeProblem } from '../shape-problem.ts';
import type { Polygon } from '../types.ts';
import { remainderOf, rowsOfRings, type Rows } from './rows.ts';
import { traceAreas } from './trace.ts';

// ⚑ A gap smaller or narrower than this counts as not covered, but is not worth a mission and is not listed.
export const SMALLEST_GAP_SQUARE_METRES = 100;
export const narrowestGapMetres = (widthMetres: number): number => Math.min(5, Math.max(1, widthMetres / 10));

const TRACED_ROW_STRIDE = 2;
/** Centimetres by which a gap stays inside its true edge, so that no two edges lie on each other. */
const CLEARANCE = 2;
const MOST_REPAIRS = 5;

const isLarge = (area: XY[][]): boolean =>
  area.reduce((sum, ring) => sum + signedArea(ring), 0) >= SMALLEST_GAP_SQUARE_METRES * PER_METRE ** 2;

/** One area at a time: Clipper's time grows faster than the number of edges that it is given at once. */
function withinZone(area: XY[][], zone: XY[][]): XY[][][] {
  const { left, right, bottom, top } = boxOf(area[0]!);
  if ((right - left) * (top - bottom) < SMALLEST_GAP_SQUARE_METRES * PER_METRE ** 2) return [];
  // Clipper's rectangles have their top at the lower y.
  const box = {
    left: left - PER_METRE,
    right: right + PER_METRE,
    top: bottom - PER_METRE,
    bottom: top + PER_METRE,
  };
  return areasOf(intersect(area, rectClip(box, zone), FillRule.NonZero));
}

/** Shrinking makes what is narrow vanish, and growing brings back the rest. */
function withoutSlivers(area: XY[][], narrowestMetres: number): XY[][][] {
  const reach = (narrowestMetres * PER_METRE) / 2;
  const regrown = grow(grow(area, -reach), reach - CLEARANCE);
  return areasOf(intersect(regrown, area, FillRule.NonZero)).filter(isLarge);
}

/** Rounding can leave two edges touching. Shrinking by a hair parts them. */
function validPolygons(area: XY[][], plane: Plane, repairs = 0): Polygon[] {
  const polygon = polygonOf(area, plane);
  if (repairs === MOST_REPAIRS || !shapeProblem(polygon)) return [polygon];
  return areasOf(grow(area, -CLEARANCE * (repairs + 1)))
    .filter(isLarge)
    .flatMap((part) => validPolygons(part, plane, repairs + 1));
}

/** What is left of the zone, largest first. */
export function gapsOf(zone: XY[][], covered: Rows, widthMetres: number, plane: Plane): Polygon[] {
  const paths = pathsOf(zone);
  // Traced a little beyond the zone and then cut back, so that a gap's edge there is the zone's own.
  const wider = grow(paths, CLEARANCE + 4 * covered.spacing * PER_METRE).map((path) =>
    path.map(({ x, y }) => ({ x: x / PER_METRE, y: y / PER_METRE })),
  );
  return traceAreas(remainderOf(rowsOfRings(wider, covered), covered, TRACED_ROW_STRIDE), covered.spacing)
    .flatMap((area) => withinZone(area.map(inCentimetres), paths))
    .filter(isLarge)
    .flatMap((area) => withoutSlivers(area, narrowestGapMetres(widthMetres)))
    .flatMap((area) => validPolygons(area, plane))
    .map((polygon) => ({ polygon, hectares: hectaresOf(polygon) }))
    .sort((a, b) => b.hectares - a.hectares)
    .map(({ polygon }) => polygon);
}
