import { isOnEarth } from './ellipsoid.ts';
import { positionsOf } from './measure.ts';
import { planeAt, type XY } from './plane/plane.ts';
import { isInside, signedArea } from './plane/rings.ts';
import {
  along,
  crossingShare,
  distance,
  distanceToSegment,
  nearPairs,
  segmentsOf,
} from './plane/segments.ts';
import type { Shape } from './types.ts';

const TOUCHING_METRES = 0.001;

const PROBLEMS = {
  offEarth: 'Una delle posizioni non esiste. Controlla le coordinate.',
  shortLine: 'Un percorso ha bisogno di almeno due punti diversi. Aggiungi un punto.',
  fewCorners: 'Una zona ha bisogno di almeno tre punti diversi. Aggiungi un punto.',
  open: 'Il contorno non è chiuso. Fallo finire sul primo punto.',
  flat: 'I punti sono quasi in fila e non racchiudono un’area. Allontanane uno dagli altri.',
  crossing:
    'Il contorno incrocia sé stesso. Sposta un punto, o ridisegnalo seguendo il bordo in un solo verso.',
  strayHole: 'Un’area esclusa cade fuori dalla zona. Allarga il contorno, o ridisegna la zona.',
};

/** A double tap leaves the same point twice, which is no fault. */
const withoutRepeats = (line: XY[]): XY[] =>
  line.filter((point, index) => index === 0 || distance(point, line[index - 1]!) > TOUCHING_METRES);

function crossesItself(rings: XY[][]): boolean {
  const sides = rings.flatMap((ring) => segmentsOf(ring).map((segment, place) => ({ ring, place, segment })));
  const segments = sides.map(({ segment }) => segment);
  for (const [first, second] of nearPairs(segments, TOUCHING_METRES)) {
    const [one, other] = [sides[first]!, sides[second]!];
    const touches = [
      ...one.segment.map((end) => distanceToSegment(end, ...other.segment)),
      ...other.segment.map((end) => distanceToSegment(end, ...one.segment)),
    ].filter((metres) => metres <= TOUCHING_METRES).length;
    const crosses = crossingShare(one.segment, other.segment) !== undefined;
    if (one.ring !== other.ring) {
      // A hole may touch another ring at a point.
      if (touches > 2 || (crosses && touches === 0)) return true;
    } else if ([1, one.ring.length - 2].includes(other.place - one.place)) {
      // Neighbours share a corner, which counts twice. Any more, and the edge turns back on itself.
      if (touches > 2) return true;
    } else if (crosses || touches > 0) return true;
  }
  return false;
}

/** Why a shape cannot be used, and how to mend it. */
export function shapeProblem(shape: Shape): string | undefined {
  const positions = positionsOf(shape);
  if (!positions.every((position) => isOnEarth(position[0], position[1]))) return PROBLEMS.offEarth;
  if (shape.type === 'Point') return undefined;
  const { flatten } = planeAt(positions[0] ?? [0, 0]);
  if (shape.type === 'LineString')
    return withoutRepeats(positions.map(flatten)).length < 2 ? PROBLEMS.shortLine : undefined;
  const rings = shape.coordinates.map((ring) => withoutRepeats(ring.map(flatten)));
  const [outer, ...holes] = rings;
  if (!outer || rings.some((ring) => ring.length < 4)) return PROBLEMS.fewCorners;
  if (rings.some((ring) => distance(ring[0]!, ring.at(-1)!) > TOUCHING_METRES)) return PROBLEMS.open;
  if (outer.every((point) => Math.abs(signedArea([outer[0]!, outer[1]!, point])) < 1e-4))
    return PROBLEMS.flat;
  if (crossesItself(rings)) return PROBLEMS.crossing;
  if (Math.abs(signedArea(outer)) < 1) return PROBLEMS.flat;
  const isStray = (hole: XY[]): boolean =>
    !isInside(
      along(hole[0]!, hole[1]!, 0.5),
      rings.filter((ring) => ring !== hole),
    );
  return holes.some(isStray) ? PROBLEMS.strayHole : undefined;
}
