/** A tile or WMS server for the base map. A WMS `url` lacks only each picture's size and bounds. */
export type MapServer = {
  kind: 'xyz' | 'wms';
  url: string;
  origin: string;
  attribution: string;
  maxZoom: number;
};

/** The build writes it in, from the deployer's settings (build/map-server.ts). */
declare const DIARIO_MAP_SERVER: MapServer | null | undefined;

export const MAP_SERVER: MapServer | undefined =
  typeof DIARIO_MAP_SERVER === 'undefined' ? undefined : (DIARIO_MAP_SERVER ?? undefined);
