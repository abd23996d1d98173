// The map itself, and where it looks.
import { buffer, containsExtent, getCenter, getHeight, getWidth, isEmpty, type Extent } from 'ol/extent.js';
import DragPan from 'ol/interaction/DragPan.js';
import KeyboardPan from 'ol/interaction/KeyboardPan.js';
import KeyboardZoom from 'ol/interaction/KeyboardZoom.js';
import MouseWheelZoom from 'ol/interaction/MouseWheelZoom.js';
import PinchZoom from 'ol/interaction/PinchZoom.js';
import OlMap from 'ol/Map.js';
import View from 'ol/View.js';
import type { Position, Projected, UtmZone } from '../../geo/types.ts';
import { epsgOf, fromUtm } from '../../geo/utm.ts';

/** A thumb slides this far in what its owner means as a tap. */
const TAP_SLIP_PIXELS = 6;
const PADDING_PIXELS = 36;
/** A lone point is shown with this much ground on each side. */
const SURROUNDINGS_METRES = 1000;

/** North stays up. A double tap does not zoom, since two quick taps are two corners of a drawing. */
export const createMap = (): OlMap =>
  new OlMap({
    controls: [],
    interactions: [
      new DragPan(),
      new PinchZoom(),
      new MouseWheelZoom(),
      new KeyboardPan(),
      new KeyboardZoom(),
    ],
    moveTolerance: TAP_SLIP_PIXELS,
  });

export const createView = (zone: UtmZone, center: Projected, resolution: number): View =>
  new View({
    projection: `EPSG:${epsgOf(zone)}`,
    center,
    resolution,
    minResolution: 0.25,
    maxResolution: 4096,
    enableRotation: false,
  });

export const centreOfView = (map: OlMap, zone: UtmZone): Position =>
  fromUtm(map.getView().getCenter() as Projected, zone);

export function showExtent(map: OlMap, extent: Extent): void {
  if (isEmpty(extent)) return;
  const isPoint = Math.max(getWidth(extent), getHeight(extent)) < 10;
  map.updateSize();
  map.getView().fit(isPoint ? buffer(extent, SURROUNDINGS_METRES) : extent, {
    padding: Array(4).fill(PADDING_PIXELS),
    minResolution: 0.5,
  });
}

/** Moves the view only if it must, and zooms out only if moving is not enough. */
export function reveal(map: OlMap, extent: Extent): void {
  map.updateSize();
  const seen = map.getView().calculateExtent();
  if (isEmpty(extent) || containsExtent(seen, extent)) return;
  if (getWidth(extent) < getWidth(seen) && getHeight(extent) < getHeight(seen))
    map.getView().setCenter(getCenter(extent));
  else showExtent(map, extent);
}

export function zoomBy(map: OlMap, levels: number): void {
  const view = map.getView();
  view.setZoom(view.getZoom()! + levels);
}
