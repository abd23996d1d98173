import { useStore } from '@nanostores/preact';
import type BaseLayer from 'ol/layer/Base.js';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Position, UtmZone } from '../../../geo/types.ts';
import { MAP_SERVER } from '../../../site/map-server.ts';
import { paintBitmap } from './client.ts';
import { paintedLayer, type Painter } from './layer.ts';
import { creditOf } from './render.ts';
import { $baseMap } from './state.ts';

export type BaseMap = {
  layers: BaseLayer[];
  /** What the map must credit. */
  name?: string;
  /** What the device's file covers. */
  extent?: [Position, Position];
  /** Why the present view could not be drawn. */
  problem?: string;
};

const paintFromServer: Painter = async (view, signal) => {
  const { paintServer } = await import('./paint-server.ts');
  return paintServer(MAP_SERVER!, view, false, signal);
};

/** The device's file, over the deployer's server if there is one. The view must be in `zone`. */
export function useBaseMap(zone: UtmZone): BaseMap {
  const kept = useStore($baseMap);
  const [fileProblem, setFileProblem] = useState<string>();
  const [serverProblem, setServerProblem] = useState<string>();
  const file = useMemo(
    () => kept && paintedLayer(zone, (view, signal) => paintBitmap(kept.id, view, signal), 2, setFileProblem),
    [kept, zone.number, zone.south],
  );
  const server = useMemo(
    () => MAP_SERVER && paintedLayer(zone, paintFromServer, 1, setServerProblem),
    [zone.number, zone.south],
  );
  useEffect(() => {
    const retry = (): void => server?.getSource()?.refresh();
    addEventListener('online', retry);
    return () => removeEventListener('online', retry);
  }, [server]);
  const layers = useMemo(() => [server, file].filter((layer) => !!layer), [server, file]);
  return {
    layers,
    name: [kept && creditOf(kept), MAP_SERVER?.attribution].filter(Boolean).join('; ') || undefined,
    extent: kept?.extent,
    problem: kept ? fileProblem : serverProblem,
  };
}
