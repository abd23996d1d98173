// A shape being drawn or corrected on the map. Its points belong to the caller, who is told of every change.
import { distance } from 'ol/coordinate.js';
import { singleClick } from 'ol/events/condition.js';
import Feature from 'ol/Feature.js';
import LineString from 'ol/geom/LineString.js';
import MultiPoint from 'ol/geom/MultiPoint.js';
import Point from 'ol/geom/Point.js';
import Interaction from 'ol/interaction/Interaction.js';
import Modify from 'ol/interaction/Modify.js';
import Snap from 'ol/interaction/Snap.js';
import VectorLayer from 'ol/layer/Vector.js';
import type OlMap from 'ol/Map.js';
import type MapBrowserEvent from 'ol/MapBrowserEvent.js';
import VectorSource from 'ol/source/Vector.js';
import Circle from 'ol/style/Circle.js';
import Fill from 'ol/style/Fill.js';
import Stroke from 'ol/style/Stroke.js';
import Style from 'ol/style/Style.js';
import { positionsOf } from '../../geo/measure.ts';
import type { Geometry, Position, Projected, Shape, UtmZone } from '../../geo/types.ts';
import { fromUtm, toUtm } from '../../geo/utm.ts';
import { project, projected, type ProjectedGeometry } from './projection.ts';

const SNAP_PIXELS = 12;
const GRIP_PIXELS = 18;
/** A tap this near the last point is the second half of a double tap. */
const SAME_POINT_PIXELS = 8;
const BLUE = '#0b63ce';

export type SketchListeners = {
  onTap: (position: Position) => void;
  /** The first corner of an area was tapped again. */
  onClose: () => void;
  onReshape: (shape: Shape) => void;
};

const dot = (radius: number, inside: string, edge: string): Circle =>
  new Circle({ radius, fill: new Fill({ color: inside }), stroke: new Stroke({ color: edge, width: 2.5 }) });

const LINE = [
  new Style({ stroke: new Stroke({ color: '#fff', width: 6 }), fill: new Fill({ color: `${BLUE}26` }) }),
  new Style({ stroke: new Stroke({ color: BLUE, width: 3 }) }),
];
const CORNERS = new Style({ image: dot(6, '#fff', BLUE) });
const LATEST = new Style({ image: dot(8, BLUE, '#fff') });
const NEXT = new Style({
  stroke: new Stroke({ color: '#3d8bea', width: 2, lineDash: [4, 5] }),
  image: dot(4, BLUE, '#fff'),
});

function styled(style: Style | Style[]): Feature {
  const feature = new Feature();
  feature.setStyle(style);
  return feature;
}

export class Sketch {
  readonly #map: OlMap;
  readonly #zone: UtmZone;
  readonly #listeners: () => SketchListeners;
  readonly #outline = styled(LINE);
  readonly #corners = styled(CORNERS);
  readonly #latest = styled(LATEST);
  /** Under a mouse, where the next point would fall once snapped, and the side that would lead to it. */
  readonly #next = { point: styled(NEXT), side: styled(NEXT) };
  readonly #layer: VectorLayer;
  readonly #targets = new VectorSource();
  readonly #modify: Modify;
  readonly #interactions: Interaction[];
  #shape?: Shape;
  #points: Projected[] = [];

  constructor(map: OlMap, zone: UtmZone, listeners: () => SketchListeners) {
    [this.#map, this.#zone, this.#listeners] = [map, zone, listeners];
    const features = [this.#outline, this.#next.side, this.#corners, this.#latest, this.#next.point];
    this.#layer = new VectorLayer({ source: new VectorSource({ features }), zIndex: 40 });
    this.#modify = new Modify({
      source: new VectorSource({ features: [this.#outline] }),
      deleteCondition: singleClick,
      pixelTolerance: GRIP_PIXELS,
      style: LATEST,
    });
    this.#modify.on('modifyend', () => this.#reportReshaping());
    this.#outline.on('change', () => this.#markCorners());
    // The last one added is the first to see an event, so the others get it snapped.
    this.#interactions = [
      new Interaction({ handleEvent: (event) => (this.#follow(event), true) }),
      this.#modify,
      new Snap({ source: this.#targets, pixelTolerance: SNAP_PIXELS }),
    ];
    map.addLayer(this.#layer);
    for (const each of this.#interactions) map.addInteraction(each);
    map.getViewport()!.addEventListener('pointerleave', this.#hideNext);
  }

  end(): void {
    this.#map.getViewport()?.removeEventListener('pointerleave', this.#hideNext);
    this.#map.removeLayer(this.#layer);
    for (const each of this.#interactions) this.#map.removeInteraction(each);
  }

  snapTo(geometries: Geometry[]): void {
    this.#targets.clear();
    this.#targets.addFeatures(
      geometries.map((geometry) => new Feature(projected(geometry, this.#zone).clone())),
    );
  }

  /** While `isReshaping`, corners are dragged and taps add none. */
  show(shape: Shape | undefined, isReshaping: boolean): void {
    this.#shape = shape;
    this.#points = shape ? positionsOf(shape).map((position) => toUtm(position, this.#zone)) : [];
    if (shape?.type === 'Polygon') this.#points.length = shape.coordinates[0]!.length - 1;
    this.#modify.setActive(isReshaping);
    this.#outline.setGeometry(shape && project(shape, this.#zone));
    const latest = this.#points.at(-1);
    this.#latest.setGeometry(latest && !isReshaping ? new Point(latest) : undefined);
    this.#hideNext();
  }

  readonly #hideNext = (): void => Object.values(this.#next).forEach((each) => each.setGeometry(undefined));

  #markCorners(): void {
    const geometry = this.#outline.getGeometry() as ProjectedGeometry | undefined;
    this.#corners.setGeometry(geometry && new MultiPoint([...geometry.getFlatCoordinates()], 'XY'));
  }

  #follow({ type, coordinate, originalEvent, dragging }: MapBrowserEvent): void {
    if (this.#modify.getActive()) return;
    const latest = this.#shape?.type === 'Point' ? undefined : this.#points.at(-1);
    if (type === 'pointermove' && !dragging && (originalEvent as PointerEvent).pointerType === 'mouse') {
      this.#next.point.setGeometry(new Point(coordinate));
      this.#next.side.setGeometry(latest && new LineString([latest, coordinate]));
    }
    if (type !== 'click') return;
    const isOn = (point?: Projected): boolean =>
      !!point && distance(point, coordinate) <= SAME_POINT_PIXELS * this.#map.getView().getResolution()!;
    if (isOn(latest)) return;
    if (this.#shape?.type === 'Polygon' && isOn(this.#points[0])) this.#listeners().onClose();
    else this.#listeners().onTap(fromUtm(coordinate as Projected, this.#zone));
  }

  /** A corner that was not moved keeps its very digits, and so stays on the neighbour that shares it. */
  #reportReshaping(): void {
    const shape = this.#shape!;
    const unmoved = new Map(
      positionsOf(shape).map((position) => [toUtm(position, this.#zone).join(), position]),
    );
    const inDegrees = (nested: unknown[]): unknown =>
      typeof nested[0] === 'number'
        ? (unmoved.get(nested.join()) ?? fromUtm(nested as Projected, this.#zone))
        : nested.map((each) => inDegrees(each as unknown[]));
    const coordinates = inDegrees((this.#outline.getGeometry() as ProjectedGeometry).getCoordinates());
    // Modify is still at work on the geometry that the answer will replace.
    queueMicrotask(() => this.#listeners().onReshape({ type: shape.type, coordinates } as Shape));
  }
}
