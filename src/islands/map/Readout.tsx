import type OlMap from 'ol/Map.js';
import { unByKey } from 'ol/Observable.js';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatDms, formatMetres, formatUtm } from '../../geo/format.ts';
import { gridSpacing } from '../../geo/grid.ts';
import type { Projected, UtmZone } from '../../geo/types.ts';
import { fromUtm } from '../../geo/utm.ts';

/** The zones that Italy lies in. */
const ZONES = [32, 33, 34];
const BAR_PIXELS = 75;

/** Draws the component again after each frame of the map. */
function useFrames(map: OlMap): void {
  const [, setFrame] = useState('');
  useEffect(() => {
    const note = (): void => setFrame(`${map.getView().getCenter()} ${map.getView().getResolution()}`);
    note();
    const key = map.on('postrender', note);
    return () => unByKey(key);
  }, [map]);
}

export function ScaleBar({ map }: { map: OlMap }): JSX.Element {
  useFrames(map);
  const resolution = map.getView().getResolution() ?? 1;
  const metres = gridSpacing(BAR_PIXELS * resolution, 1);
  return (
    <div class="map-scale">
      <span role="img" aria-label="Il nord è in alto">
        <svg viewBox="0 0 10 14" aria-hidden="true">
          <path d="M5 0l5 14-5-4-5 4z" />
        </svg>
        N
      </span>
      <span
        class="map-bar"
        role="img"
        aria-label={`Scala: ${formatMetres(metres)}`}
        style={{ width: `${metres / resolution}px` }}
      >
        {formatMetres(metres)}
      </span>
    </div>
  );
}

type Props = { map: OlMap; zone: UtmZone; onZone?: (zone: UtmZone) => void };

/** The position under the mouse, or else under the cross at the centre. */
export function Readout({ map, zone, onZone }: Props): JSX.Element {
  useFrames(map);
  const [pixel, setPixel] = useState<number[]>();
  useEffect(() => {
    const listening = new AbortController();
    const viewport = map.getViewport()!;
    const follow = (event: PointerEvent): void =>
      setPixel(event.pointerType === 'mouse' ? map.getEventPixel(event) : undefined);
    viewport.addEventListener('pointermove', follow, listening);
    viewport.addEventListener('pointerleave', () => setPixel(undefined), listening);
    return () => listening.abort();
  }, [map]);
  const pointed = pixel && map.getCoordinateFromPixel(pixel);
  const position = fromUtm((pointed ?? map.getView().getCenter()) as Projected, zone);
  return (
    <div class="map-readout">
      <p>
        <span>{formatDms(position)}</span>{' '}
        <span>
          {formatUtm(position, zone)} <span class="muted">{pointed ? 'al puntatore' : 'al centro'}</span>
        </span>
      </p>
      {onZone && (
        <select
          aria-label="Fuso UTM"
          value={zone.number}
          onChange={({ currentTarget }) => onZone({ ...zone, number: Number(currentTarget.value) })}
        >
          {[...new Set([...ZONES, zone.number])].map((number) => (
            <option value={number}>Fuso {number}</option>
          ))}
        </select>
      )}
    </div>
  );
}
