import type { Stamp } from '../../../diary/types.ts';
import type { Geometry, Track, UtmZone } from '../../../geo/types.ts';
import type { Status } from '../mission-standing.ts';
import type { ObjectType } from './object-types.ts';

/** A key of `SYMBOLS`: how a feature is drawn, and its line in the legend. */
export type SymbolName = ObjectType | Status | 'TRACCIA_ORDINARIA' | 'TRACCIA_SPECIALIZZATA' | 'WAYPOINT';

/** One thing on the map. The screen, the prints and the GIS files all draw from these. */
export type MapFeature = {
  /** Its record in the register. */
  id: string;
  /** A track's waypoints are of its kind too, with points for geometry. */
  kind: 'object' | 'mission' | 'track';
  /** Z1, PUA 2, Z1_SAR2_GPS10. */
  name: string;
  /** What is written beside it. A mission's has its state in words. */
  label: string;
  symbol: SymbolName;
  /** The procedure's number for this type of object, such as 206 for a zone to search. */
  datasheet: number;
  group: string;
  layer: string;
  geometry: Geometry;
  /** Under the procedure's names (DATA_ORA, NUMERO_BATTUTE, ENTE_SAR), as text. None is empty. */
  attributes: Record<string, string>;
  /** When it came onto the map. */
  time: Stamp;
  /** A track's line, simplified, with its times. `toleranceMetres` is how far it may be from the original. */
  outline?: { tracks: Track[]; toleranceMetres: number };
};

export type SearchMap = {
  /** The grid's zone: that of the first thing placed. Absent while the map is empty. */
  zone?: UtmZone;
  /** In drawing order: areas, then tracks and paths, then points. */
  features: MapFeature[];
};
