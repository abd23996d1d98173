// The view is in metres of one UTM zone. These carry shapes from degrees into it.
import { boundingExtent, createEmpty, extend, type Extent } from 'ol/extent.js';
import LineString from 'ol/geom/LineString.js';
import MultiLineString from 'ol/geom/MultiLineString.js';
import Point from 'ol/geom/Point.js';
import Polygon from 'ol/geom/Polygon.js';
import type { Geometry, Position, UtmZone } from '../../geo/types.ts';
import { epsgOf, toUtm } from '../../geo/utm.ts';

export type ProjectedGeometry = Point | LineString | MultiLineString | Polygon;

/** A copy of its own, for whoever will change it. */
export function project(geometry: Geometry, zone: UtmZone): ProjectedGeometry {
  const inMetres = (line: Position[]): number[][] => line.map((position) => toUtm(position, zone));
  if (geometry.type === 'Point') return new Point(toUtm(geometry.coordinates, zone));
  if (geometry.type === 'LineString') return new LineString(inMetres(geometry.coordinates));
  const parts = geometry.coordinates.map(inMetres);
  return geometry.type === 'Polygon' ? new Polygon(parts) : new MultiLineString(parts);
}

const known = new WeakMap<Geometry, { epsg: number; inMetres: ProjectedGeometry }>();

/** A shared copy, made the first time that it is needed. */
export function projected(geometry: Geometry, zone: UtmZone): ProjectedGeometry {
  const epsg = epsgOf(zone);
  if (known.get(geometry)?.epsg !== epsg) known.set(geometry, { epsg, inMetres: project(geometry, zone) });
  return known.get(geometry)!.inMetres;
}

/** The box around two opposite corners given in degrees. */
export function extentBetween([[west, south], [east, north]]: [Position, Position], zone: UtmZone): Extent {
  const corners = [west, east].flatMap((longitude) =>
    [south, north].map((latitude): Position => [longitude, latitude]),
  );
  return boundingExtent(corners.map((corner) => toUtm(corner, zone)));
}

/** Tracks are boxed in degrees, since projecting them all at once would hold up the page. */
export function extentOf(geometries: Geometry[], zone: UtmZone): Extent {
  const extents = geometries.flatMap((geometry) => {
    if (geometry.type !== 'MultiLineString') return [projected(geometry, zone).getExtent()];
    const box = geometry.coordinates
      .map(boundingExtent)
      .reduce((all, each) => extend(all, each), createEmpty());
    return Number.isFinite(box[0])
      ? [extentBetween([box.slice(0, 2) as Position, box.slice(2) as Position], zone)]
      : [];
  });
  return extents.reduce((all, each) => extend(all, each), createEmpty());
}
