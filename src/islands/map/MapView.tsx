import type BaseLayer from 'ol/layer/Base.js';
import type OlMap from 'ol/Map.js';
import { unByKey } from 'ol/Observable.js';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { MapSymbol } from '../../geo/symbol.ts';
import type { Position, UtmZone } from '../../geo/types.ts';
import { epsgOf, toUtm } from '../../geo/utm.ts';
import mapStyles from '../../styles/map.css?inline';
import { adoptStyles } from '../shared/adoptStyles.ts';
import { featuresAt } from './features-at.ts';
import { Legend } from './Legend.tsx';
import { extentBetween, extentOf } from './projection.ts';
import { Readout, ScaleBar } from './Readout.tsx';
import type { Highlight, ViewFeature } from './types.ts';
import { useGround } from './useGround.ts';
import { useLayers } from './useLayers.ts';
import { centreOfView, createMap, createView, reveal, showExtent, zoomBy } from './view.ts';

adoptStyles(mapStyles);

type Props = {
  zone: UtmZone;
  /** With it, the user can choose another zone. */
  onZone?: (zone: UtmZone) => void;
  /** In drawing order. */
  features: ViewFeature[];
  selected?: string;
  /** A tap on nothing gives undefined. Tapping again goes through whatever else lies there. */
  onSelect?: (id: string | undefined) => void;
  overlay?: Highlight[];
  baseLayers?: BaseLayer[];
  /** Opposite corners of what is shown at first and by "see everything". By default, all the features. */
  extent?: [Position, Position];
  legendOrder?: MapSymbol[];
  onMap?: (map: OlMap) => void;
};

/** A map on a UTM grid. It fills its parent's height, or is 26rem tall if the parent has none. */
export function MapView(props: Props): JSX.Element {
  const { features, overlay, baseLayers, extent } = props;
  const zone = useMemo(() => props.zone, [epsgOf(props.zone)]);
  const map = useMemo(createMap, []);
  const target = useRef<HTMLDivElement>(null);
  const ground = useGround(!!baseLayers?.length);
  const selected = features.find(({ id }) => id === props.selected);
  const everything = (): number[] =>
    extent
      ? extentBetween(extent, zone)
      : extentOf(
          features.map(({ geometry }) => geometry),
          zone,
        );

  // A view has one projection for life, so another zone takes a new view of the same place.
  const shownZone = useRef<UtmZone>();
  useMemo(() => {
    const centre = shownZone.current && toUtm(centreOfView(map, shownZone.current), zone);
    map.setView(
      createView(zone, centre ?? [500_000, 4_650_000], (centre && map.getView().getResolution()) ?? 2000),
    );
    shownZone.current = zone;
  }, [zone]);
  useLayers(map, { zone, ground, features, selected, overlay, baseLayers });

  // Not a layout effect: a dialog around the map has no size until its own has opened it.
  useEffect(() => {
    map.setTarget(target.current!);
    return () => {
      // A canvas keeps its pixels until it is collected, which may be after an export has needed the room.
      for (const canvas of map.getViewport()?.querySelectorAll('canvas') ?? []) canvas.width = 0;
      map.getLayers().clear();
      map.dispose();
    };
  }, []);
  const hasPlace = !!extent || features.length > 0;
  const isPlaced = useRef(false);
  useEffect(() => {
    if (hasPlace && !isPlaced.current) showExtent(map, everything());
    isPlaced.current ||= hasPlace;
  }, [hasPlace]);
  useEffect(() => props.onMap?.(map), []);

  // What was tapped is in view already, and must not move from under the finger.
  const tapped = useRef<string>();
  useEffect(() => {
    if (selected && selected.id !== tapped.current) reveal(map, extentOf([selected.geometry], zone));
    tapped.current = undefined;
  }, [selected?.id]);
  useLayoutEffect(() => {
    const key = map.on('click', ({ coordinate }) => {
      if (!props.onSelect) return;
      const hits = featuresAt(features, coordinate, map.getView().getResolution()!, zone);
      tapped.current = hits[(hits.findIndex((hit) => hit === selected) + 1) % hits.length]?.id;
      props.onSelect(tapped.current);
    });
    return () => unByKey(key);
  });

  return (
    <div class="map-view">
      <div class={`map-ground map-${ground}`}>
        <div
          ref={target}
          class="map-canvas"
          tabIndex={0}
          role="application"
          aria-label="Mappa. Le frecce la spostano, più e meno la ingrandiscono."
        />
        <div class="map-cross" />
        <ScaleBar map={map} />
        <div class="map-zoom">
          <button
            type="button"
            class="button"
            data-repeats
            aria-label="Ingrandisci"
            title="Ingrandisci"
            onClick={() => zoomBy(map, 1)}
          >
            <svg viewBox="0 0 20 20" aria-hidden="true">
              <path d="M3 10h14M10 3v14" />
            </svg>
          </button>
          <button
            type="button"
            class="button"
            data-repeats
            aria-label="Riduci"
            title="Riduci"
            onClick={() => zoomBy(map, -1)}
          >
            <svg viewBox="0 0 20 20" aria-hidden="true">
              <path d="M3 10h14" />
            </svg>
          </button>
          <button type="button" class="button" onClick={() => showExtent(map, everything())}>
            Vedi tutto
          </button>
        </div>
        <Legend features={features} order={props.legendOrder} ground={ground} />
      </div>
      <Readout map={map} zone={zone} onZone={props.onZone} />
    </div>
  );
}
