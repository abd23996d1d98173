import type { XY } from './plane.ts';
import { isInside, signedArea } from './rings.ts';
import { along, crossingShare, distance, distanceToSegment, nearPairs, type Segment } from './segments.ts';

/** Points nearer than this, in metres, are one point: a cut snapped to a corner passes through it. */
const SNAP = 0.02;

type Neighbours = Map<XY, XY[]>;

/** Gives the same object for points within `SNAP` of one seen before. */
function pointPool(): (point: XY) => XY {
  const columns = new Map<number, XY[]>();
  return (point) => {
    const column = Math.floor(point.x);
    const known = [column - 1, column, column + 1]
      .flatMap((near) => columns.get(near) ?? [])
      .find((other) => distance(other, point) < SNAP);
    if (!known) columns.set(column, [...(columns.get(column) ?? []), point]);
    return known ?? point;
  };
}

/** Joins the segments wherever they meet. Each point's neighbours are listed anticlockwise. */
function networkOf(drawn: Segment[]): Neighbours {
  const pooled = pointPool();
  const segments = drawn.map(([a, b]): Segment => [pooled(a), pooled(b)]);
  const stops = segments.map((ends) => new Set(ends));
  for (const [first, second] of nearPairs(segments, SNAP)) {
    const [one, other] = [segments[first]!, segments[second]!];
    const shared = [
      ...one.filter((end) => distanceToSegment(end, ...other) < SNAP),
      ...other.filter((end) => distanceToSegment(end, ...one) < SNAP),
    ];
    const share = shared.length > 0 ? undefined : crossingShare(one, other);
    if (share !== undefined) shared.push(pooled(along(...one, share)));
    for (const point of shared) for (const index of [first, second]) stops[index]!.add(point);
  }
  const network: Neighbours = new Map();
  const link = (from: XY, to: XY): unknown => network.set(from, [...new Set(network.get(from)).add(to)]);
  segments.forEach(([start], index) => {
    const ordered = [...stops[index]!].sort((a, b) => distance(start, a) - distance(start, b));
    ordered.slice(1).forEach((point, before) => {
      link(point, ordered[before]!);
      link(ordered[before]!, point);
    });
  });
  for (const [{ x, y }, neighbours] of network)
    neighbours.sort((a, b) => Math.atan2(a.y - y, a.x - x) - Math.atan2(b.y - y, b.x - x));
  return network;
}

/** Cuts a closed walk wherever it returns to a point. Dead ends enclose nothing, and are dropped. */
export function simpleLoops<Stop>(walk: Stop[], keyOf: (stop: Stop) => unknown = (stop) => stop): Stop[][] {
  const loops: Stop[][] = [];
  const open: Stop[] = [];
  const places = new Map<unknown, number>();
  for (const stop of walk) {
    const place = places.get(keyOf(stop));
    if (place !== undefined) {
      loops.push(open.splice(place));
      for (const passed of loops.at(-1)!) places.delete(keyOf(passed));
    }
    places.set(keyOf(stop), open.push(stop) - 1);
  }
  return [...loops, open].filter((loop) => loop.length > 2);
}

/** Walks round every face, keeping it on the left. */
function loopsOf(network: Neighbours): XY[][] {
  const unwalked = new Map([...network].map(([point, neighbours]) => [point, new Set(neighbours)]));
  const loops: XY[][] = [];
  for (const [start, exits] of unwalked) {
    for (const exit of exits) {
      const walk: XY[] = [];
      for (let [from, to] = [start, exit]; unwalked.get(from)!.delete(to);) {
        walk.push(from);
        const neighbours = network.get(to)!;
        [from, to] = [to, neighbours.at(neighbours.indexOf(from) - 1)!];
      }
      loops.push(...simpleLoops(walk));
    }
  }
  return loops;
}

/** Makes polygons of loops that do not cross: anticlockwise ones are outer rings, the others holes. */
export function nestLoops(loops: XY[][]): XY[][][] {
  const sized = loops.map((loop) => ({ loop, area: signedArea(loop) })).sort((a, b) => a.area - b.area);
  const faces = sized.filter(({ area }) => area > 0).map(({ loop }) => [loop]);
  for (const { loop } of sized.filter(({ area }) => area < 0)) {
    const [a, b] = loop as [XY, XY];
    const middle = along(a, b, 0.5);
    const step = 1e-5 / distance(a, b);
    const justOutside = { x: middle.x - (b.y - a.y) * step, y: middle.y + (b.x - a.x) * step };
    faces.find(([outer]) => isInside(justOutside, [outer!]))?.push(loop);
  }
  return faces;
}

/** The areas that the segments enclose, each as its outer ring and its holes. */
export const facesOf = (segments: Segment[]): XY[][][] => nestLoops(loopsOf(networkOf(segments)));
