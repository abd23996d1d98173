import type OlMap from 'ol/Map.js';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Geometry, Shape, UtmZone } from '../../geo/types.ts';
import { Sketch, type SketchListeners } from './sketch.ts';

type Options = SketchListeners & { zone: UtmZone; shape?: Shape; isReshaping: boolean; snapTo: Geometry[] };

/** Lets the user draw on the map for as long as the component is shown. */
export function useSketch(map: OlMap | undefined, options: Options): void {
  const { zone, shape, isReshaping, snapTo } = options;
  const latest = useRef(options);
  latest.current = options;
  const sketch = useRef<Sketch>();
  useLayoutEffect(() => {
    const own = (sketch.current = map && new Sketch(map, zone, () => latest.current));
    return () => own?.end();
  }, [map, zone]);
  useLayoutEffect(() => sketch.current?.snapTo(snapTo), [map, zone, snapTo]);
  useLayoutEffect(() => sketch.current?.show(shape, isReshaping), [map, zone, shape, isReshaping]);
}
