import { hectaresOf, metresOf } from './measure.ts';
import { facesOf } from './plane/faces.ts';
import { planeAt, type XY } from './plane/plane.ts';
import { innerPoint, isInside, signedArea } from './plane/rings.ts';
import { along, crossingShare, distance, nearestShare, segmentsOf, type Segment } from './plane/segments.ts';
import type { Line, Polygon, Position, Shape } from './types.ts';

/** A cut that ends on an edge on the screen may stop this many metres short of it on the ground. */
const REACH = 0.5;
/** A piece under a metre long, or a square metre, is a slip of the finger. */
const SMALLEST_PIECE = 1;

function lengthened(cut: XY[]): Segment[] {
  const segments = segmentsOf(cut).filter((segment) => distance(...segment) > 0);
  const [first, last] = [segments[0], segments.at(-1)];
  if (!first || !last) return [];
  const beyond = (from: XY, end: XY): Segment => [end, along(from, end, 1 + REACH / distance(from, end))];
  return [...segments, beyond(first[1], first[0]), beyond(...last)];
}

function splitLine(line: XY[], cut: Segment[]): XY[][] {
  const pieces: XY[][] = [line.slice(0, 1)];
  let walked = 0;
  const extendTo = (point: XY): void => {
    const step = distance(pieces.at(-1)!.at(-1)!, point);
    if (step > 0) pieces.at(-1)!.push(point);
    walked += step;
  };
  for (const segment of segmentsOf(line)) {
    const [from, to] = segment;
    const shares = cut.flatMap((blade) => {
      const throughCorner = distance(to, along(...blade, nearestShare(to, ...blade))) < 0.02;
      return throughCorner ? 1 : (crossingShare(segment, blade) ?? []);
    });
    for (const share of shares.sort((a, b) => a - b)) {
      const point = share === 1 ? to : along(from, to, share);
      if (walked + distance(pieces.at(-1)!.at(-1)!, point) < SMALLEST_PIECE) continue;
      extendTo(point);
      pieces.push([point]);
      walked = 0;
    }
    extendTo(to);
  }
  if (walked < SMALLEST_PIECE && pieces.length > 1) {
    const stub = pieces.pop()!;
    pieces.at(-1)!.push(...stub.slice(1));
  }
  return pieces;
}

const splitRings = (rings: XY[][], cut: Segment[]): XY[][][] =>
  facesOf([...rings.flatMap(segmentsOf), ...cut])
    .filter((face) => signedArea(face[0]!) >= SMALLEST_PIECE && isInside(innerPoint(face), rings))
    .map((face) => face.map((ring) => [...ring, ring[0]!]));

/** The pieces that a cut leaves, largest first. If it misses or stops halfway, the shape comes back alone. */
export function splitShape(shape: Line | Polygon, cut: Line): Shape[] {
  const lines = shape.type === 'Polygon' ? shape.coordinates : [shape.coordinates];
  const plane = planeAt(lines[0]?.[0] ?? [0, 0]);
  // The shape's own corners come back as they were, and new ones to a tenth of a millimetre.
  const originals = new Map<XY, Position>();
  const flatten = (position: Position): XY => {
    const point = plane.flatten(position);
    originals.set(point, position);
    return point;
  };
  const restore = (point: XY): Position =>
    originals.get(point) ?? (plane.restore(point).map((degrees) => Number(degrees.toFixed(9))) as Position);
  const flat = lines.map((line) => line.map(flatten));
  const blades = lengthened(cut.coordinates.map(flatten));
  const pieces =
    shape.type === 'Polygon'
      ? splitRings(flat, blades)
          .map((rings): Polygon => ({ type: 'Polygon', coordinates: rings.map((ring) => ring.map(restore)) }))
          .sort((a, b) => hectaresOf(b) - hectaresOf(a))
      : splitLine(flat[0]!, blades)
          .map((piece): Line => ({ type: 'LineString', coordinates: piece.map(restore) }))
          .sort((a, b) => metresOf(b.coordinates) - metresOf(a.coordinates));
  return pieces.length > 1 ? pieces : [shape];
}
