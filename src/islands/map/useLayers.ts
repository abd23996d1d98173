import type BaseLayer from 'ol/layer/Base.js';
import type OlMap from 'ol/Map.js';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { UtmZone } from '../../geo/types.ts';
import { gridLayer } from './grid-layer.ts';
import { highlightLayer } from './highlight-layer.ts';
import { MarksLayer } from './marks-layer.ts';
import { ShapesLayer } from './shapes-layer.ts';
import type { Ground, Highlight, ViewFeature } from './types.ts';

type Content = {
  zone: UtmZone;
  ground: Ground;
  features: ViewFeature[];
  selected?: ViewFeature;
  overlay?: Highlight[];
  baseLayers?: BaseLayer[];
};

/** Keeps the map's layers in step with what it is asked to show. */
export function useLayers(
  map: OlMap,
  { zone, ground, features, selected, overlay, baseLayers }: Content,
): void {
  const grid = useMemo(() => gridLayer(ground), [ground]);
  const marks = useMemo(() => new MarksLayer(zone, ground), [zone, ground]);
  // Tracks are slow to paint, so the zones have a picture of their own and do not wait for them.
  const [planned, tracks] = useMemo(() => [new ShapesLayer(10), new ShapesLayer(20)] as const, [zone]);
  const highlights = useMemo(
    () =>
      selected || overlay?.length ? [highlightLayer(selected?.geometry, overlay ?? [], zone, ground)] : [],
    [selected?.geometry, overlay, zone, ground],
  );

  const unlabelled = overlay?.length && selected?.geometry.type === 'Polygon' ? selected : undefined;
  useLayoutEffect(() => {
    const ofType = (...types: string[]): ViewFeature[] =>
      features.filter(({ geometry }) => types.includes(geometry.type));
    planned.show({ features: ofType('Polygon', 'LineString'), zone, ground });
    tracks.show({ features: ofType('MultiLineString'), zone, ground });
    // What is pointed out inside the selected area has labels of its own.
    marks.show(features.filter((each) => each !== unlabelled));
  }, [features, marks, unlabelled]);

  // Others may add layers too, so only these are ever taken away.
  const own = useMemo(() => new Set<BaseLayer>(), []);
  useLayoutEffect(() => {
    const wanted = [...(baseLayers ?? []), planned, tracks, grid, ...highlights, marks.layer];
    for (const layer of own) if (!wanted.includes(layer) && own.delete(layer)) map.removeLayer(layer);
    for (const layer of wanted) if (!own.has(layer) && own.add(layer)) map.addLayer(layer);
  });
}
