import { distance, type Coordinate } from 'ol/coordinate.js';
import { buffer, containsCoordinate } from 'ol/extent.js';
import type { Geometry, UtmZone } from '../../geo/types.ts';
import { projected } from './projection.ts';
import type { ViewFeature } from './types.ts';

/** How near a tap must come. Tracks cover their zone, so they are given little. */
const REACH_PIXELS: Record<Geometry['type'], number> = {
  Point: 22,
  LineString: 12,
  Polygon: 8,
  MultiLineString: 6,
};

/** What a tap may have meant, likeliest first: points, paths, areas from the smallest, then tracks. */
export function featuresAt(
  features: ViewFeature[],
  tap: Coordinate,
  resolution: number,
  zone: UtmZone,
): ViewFeature[] {
  const hits = features.flatMap((feature) => {
    const { geometry, symbol } = feature;
    const shape = projected(geometry, zone);
    const reach = (symbol.thin ? REACH_PIXELS.MultiLineString : REACH_PIXELS[geometry.type]) * resolution;
    if (!containsCoordinate(buffer(shape.getExtent(), reach), tap)) return [];
    const isInside = geometry.type === 'Polygon' && !!symbol.pattern && shape.intersectsCoordinate(tap);
    const away = distance(shape.getClosestPoint(tap), tap);
    if (!isInside && !(away <= reach)) return [];
    const rank =
      Object.keys(REACH_PIXELS).indexOf(geometry.type) + (geometry.type === 'Polygon' && !isInside ? 0.5 : 0);
    return [{ feature, rank, size: isInside && 'getArea' in shape ? shape.getArea() : away }];
  });
  return hits.sort((a, b) => a.rank - b.rank || a.size - b.size).map(({ feature }) => feature);
}
