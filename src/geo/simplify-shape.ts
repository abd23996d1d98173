import { positionsOf } from './measure.ts';
import { planeAt } from './plane/plane.ts';
import { strayingOf, weighPoints } from './plane/simplify.ts';
import { shapeProblem } from './shape-problem.ts';
import type { Polygon, Position, Shape } from './types.ts';

type Corner = { position: Position; weight: number };

/** A hole is one choice, not three: it needs a triangle, so its third corner decides for all of them. */
function weighed(line: Position[], isHole: boolean): Corner[] {
  const flat = line.map(planeAt(line[0] ?? [0, 0]).flatten);
  const weights = weighPoints(flat.length, strayingOf(flat));
  const ceiling = isHole ? (weights.toSorted().at(-4) ?? 0) : Infinity;
  return line.map((position, index) => ({ position, weight: Math.min(weights[index]!, ceiling) }));
}

function heaviest(lines: Corner[][], count: number): Position[][] {
  const kept = new Set(
    lines
      .flat()
      .sort((a, b) => (a.weight === b.weight ? 0 : b.weight - a.weight))
      .slice(0, count),
  );
  return lines.map((line) => line.filter((corner) => kept.has(corner)).map(({ position }) => position));
}

/** Leaving corners out can make edges cross. Holes that then do are filled in. */
function validPolygon([outer, ...holes]: Position[][]): Polygon | undefined {
  const polygon = (rings: Position[][]): Polygon => ({ type: 'Polygon', coordinates: rings });
  if (shapeProblem(polygon([outer!]))) return undefined;
  const closed = holes.filter((hole) => hole.length > 3 && String(hole[0]) === String(hole.at(-1)));
  return closed.reduce(
    (valid, hole) => {
      const holed = polygon([...valid.coordinates, hole]);
      return shapeProblem(holed) ? valid : holed;
    },
    polygon([outer!]),
  );
}

/** Drops the corners of a ring whose removal changes its area least, as long as it stays valid. */
function wornDown(ring: Position[], maxPositions: number): Polygon {
  let corners = ring.slice(0, -1);
  const closed = (open: Position[]): Polygon => ({ type: 'Polygon', coordinates: [[...open, open[0]!]] });
  while (corners.length >= maxPositions) {
    const current = corners;
    const size = (index: number): number => {
      const [a, b, c] = [current.at(index - 1)!, current[index]!, current[(index + 1) % current.length]!];
      return Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
    };
    const order = [...current.keys()].sort((a, b) => size(a) - size(b));
    const dropped = order.find((index) => !shapeProblem(closed(current.toSpliced(index, 1))));
    corners = current.toSpliced(dropped ?? order[0]!, 1);
  }
  return closed(corners);
}

/** The nearest shape with at most so many positions. A valid polygon stays valid. */
export function simplifyShape(shape: Shape, maxPositions: number): Shape {
  const total = positionsOf(shape).length;
  if (shape.type === 'Point' || total <= maxPositions) return shape;
  if (shape.type === 'LineString') {
    const [coordinates = []] = heaviest([weighed(shape.coordinates, false)], Math.max(2, maxPositions));
    return { type: 'LineString', coordinates };
  }
  const limit = Math.max(4, maxPositions);
  const rings = shape.coordinates.map((ring, index) => weighed(ring, index > 0));
  const direct = validPolygon(heaviest(rings, limit));
  if (direct) return direct;
  // The outer ring crossed itself: start from a finer one that does not, and go corner by corner.
  let finer = limit;
  const outerWith = (count: number): Position[] => heaviest(rings.slice(0, 1), count)[0]!;
  while (finer < total && !validPolygon([outerWith(finer)])) finer = Math.ceil(finer * 1.25);
  const [outer, ...holes] = heaviest(rings, limit);
  const worn = wornDown(outerWith(finer), Math.max(4, outer!.length));
  return validPolygon([worn.coordinates[0]!, ...holes]) ?? worn;
}
