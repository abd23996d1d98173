// The shapes are GeoJSON's (RFC 7946), so that they leave for a GIS as they are.

/** Degrees on WGS84. */
export type Position = [longitude: number, latitude: number];

export type Point = { type: 'Point'; coordinates: Position };
export type Line = { type: 'LineString'; coordinates: Position[] };
export type Lines = { type: 'MultiLineString'; coordinates: Position[][] };
/** The outer ring comes first, then any holes. A ring ends on its first position. */
export type Polygon = { type: 'Polygon'; coordinates: Position[][] };

/** What can be drawn by hand. */
export type Shape = Point | Line | Polygon;
export type Geometry = Shape | Lines;

export type UtmZone = { number: number; south: boolean };

/** Metres in one UTM zone. */
export type Projected = [easting: number, northing: number];

/** One position of a track. `at` is in UTC milliseconds, if the file gives a usable time. */
export type Fix = { position: Position; at?: number };

/** Nothing is known of the way between one segment and the next. */
export type Track = { name: string; segments: Fix[][] };

export type Waypoint = Fix & { name: string };
