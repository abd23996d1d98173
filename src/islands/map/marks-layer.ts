// The marks of points, and every label. Labels that would overlap give way: those of tracks first, then
// the words under a name, then the names of areas and paths.
import type { Coordinate } from 'ol/coordinate.js';
import { getWidth } from 'ol/extent.js';
import Feature from 'ol/Feature.js';
import Point from 'ol/geom/Point.js';
import VectorImageLayer from 'ol/layer/VectorImage.js';
import VectorSource from 'ol/source/Vector.js';
import Fill from 'ol/style/Fill.js';
import Icon from 'ol/style/Icon.js';
import Stroke from 'ol/style/Stroke.js';
import Style from 'ol/style/Style.js';
import Text, { type Options as TextOptions } from 'ol/style/Text.js';
import type { MapSymbol } from '../../geo/symbol.ts';
import type { UtmZone } from '../../geo/types.ts';
import { labelAnchor } from './label-anchor.ts';
import { fontOf, markOf, PALETTES } from './paint.ts';
import { projected } from './projection.ts';
import type { Ground, ViewFeature } from './types.ts';

/** Tracks and their waypoints are named only this close, in metres for each pixel. */
const TRACK_LABEL_RESOLUTION = 2;
const WHOLE_LABEL_PIXELS = 60;
const LINE_PIXELS = 19;
const LONGEST_LABEL = 40;
/** A longer name is a phrase, and is written smaller. */
const LONGEST_CODE = 6;

export const labelText = (text: string, ground: Ground, options?: TextOptions): Text =>
  new Text({
    text: text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL)}…` : text,
    font: fontOf(13),
    fill: new Fill({ color: PALETTES[ground].ink }),
    stroke: new Stroke({ color: PALETTES[ground].paper, width: 4 }),
    // A label's box is much taller than its capitals, and would push out the line under it.
    padding: [-4, 0, -4, 0],
    ...options,
  });

/** `row` counts the points before this one in the very same place, whose labels it goes under. */
type Placed = ViewFeature & { row: number; anchor: Coordinate };

export class MarksLayer {
  readonly #source = new VectorSource();
  readonly layer = new VectorImageLayer({
    source: this.#source,
    declutter: true,
    imageRatio: 1.2,
    zIndex: 30,
    renderBuffer: 200,
  });
  readonly #drawn = new Map<string, { placed: Placed; feature: Feature }>();
  readonly #marks = new Map<MapSymbol, Style>();
  readonly #zone: UtmZone;
  readonly #ground: Ground;

  constructor(zone: UtmZone, ground: Ground) {
    this.#zone = zone;
    this.#ground = ground;
  }

  /** Touches only the features that have changed. */
  show(features: ViewFeature[]): void {
    const rows = new Map<string, number>();
    const gone = new Set(this.#drawn.keys());
    const points = features
      .filter(({ geometry, symbol }) => geometry.type === 'Point' && !symbol.thin)
      .map(({ geometry }) => projected(geometry, this.#zone).getFirstCoordinate());
    for (const each of features) {
      const anchor = labelAnchor(each, points, this.#zone);
      if (!anchor) continue;
      const place =
        each.geometry.type === 'Point' && !each.symbol.thin ? anchor.map(Math.round).join() : each.id;
      const placed = { ...each, anchor, row: rows.get(place) ?? 0 };
      rows.set(place, placed.row + 1);
      gone.delete(each.id);
      const before = this.#drawn.get(each.id)?.placed;
      const isSame = (['geometry', 'symbol', 'label', 'row'] as const).every(
        (key) => before?.[key] === placed[key],
      );
      if (isSame && before?.anchor.join() === anchor.join()) continue;
      this.#remove(each.id);
      this.#add(placed);
    }
    for (const id of gone) this.#remove(id);
  }

  #remove(id: string): void {
    const drawn = this.#drawn.get(id);
    if (drawn) this.#source.removeFeature(drawn.feature);
    this.#drawn.delete(id);
  }

  #add(placed: Placed): void {
    const feature = new Feature(new Point(placed.anchor));
    const stylesAt = this.#stylesOf(placed);
    feature.setStyle((_, resolution) => stylesAt(resolution));
    this.#source.addFeature(feature);
    this.#drawn.set(placed.id, { placed, feature });
  }

  #markOf(symbol: MapSymbol): Style {
    if (!this.#marks.has(symbol)) {
      const image = new Icon({ img: markOf(symbol, this.#ground), scale: 0.5, declutterMode: 'none' });
      this.#marks.set(symbol, new Style({ image, zIndex: symbol.thin ? 0 : 2 }));
    }
    return this.#marks.get(symbol)!;
  }

  #stylesOf({ geometry, symbol, label, name = label, row }: Placed): (resolution: number) => Style[] {
    const styleOf = (text: string, zIndex: number, options?: TextOptions): Style =>
      new Style({ text: labelText(text, this.#ground, options), zIndex });
    const marks = geometry.type === 'Point' ? [this.#markOf(symbol)] : [];
    if (symbol.thin || geometry.type === 'MultiLineString') {
      const named = [...marks, styleOf(label, 0, { font: fontOf(11), textAlign: 'left', offsetX: 8 })];
      return (resolution) => (resolution < TRACK_LABEL_RESOLUTION ? named : marks);
    }
    if (geometry.type === 'Point') {
      const named = [
        ...marks,
        styleOf(label, 3, { textAlign: 'left', offsetX: 14, offsetY: row * LINE_PIXELS }),
      ];
      return () => named;
    }
    const words = label.startsWith(`${name} `) ? label.slice(name.length + 1) : '';
    const short = [styleOf(name, 2, name.length > LONGEST_CODE ? { font: fontOf(11) } : {})];
    const whole = words
      ? [styleOf(name, 2, { offsetY: -9 }), styleOf(words, 1, { font: fontOf(11), offsetY: 8 })]
      : short;
    const metres =
      geometry.type === 'Polygon' ? getWidth(projected(geometry, this.#zone).getExtent()) : Infinity;
    return (resolution) => (metres / resolution > WHOLE_LABEL_PIXELS ? whole : short);
  }
}
