// The marks of points, and every label. Labels that would overlap give way: tracks first, then areas and paths.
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
import { centreOf } from '../../geo/measure.ts';
import type { MapSymbol } from '../../geo/symbol.ts';
import type { Position, UtmZone } from '../../geo/types.ts';
import { toUtm } from '../../geo/utm.ts';
import { fontOf, markOf, PALETTES } from './paint.ts';
import { projected } from './projection.ts';
import type { Ground, ViewFeature } from './types.ts';

/** Tracks and their waypoints are named only this close, in metres for each pixel. */
const TRACK_LABEL_RESOLUTION = 2;
const WHOLE_LABEL_PIXELS = 80;
const LINE_PIXELS = 19;
const LONGEST_LABEL = 40;

export const labelText = (text: string, ground: Ground, options?: TextOptions): Text =>
  new Text({
    text: text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL)}…` : text,
    font: fontOf(13),
    fill: new Fill({ color: PALETTES[ground].ink }),
    stroke: new Stroke({ color: PALETTES[ground].paper, width: 4 }),
    ...options,
  });

function anchorOf({ geometry, symbol }: ViewFeature): Position | undefined {
  if (geometry.type === 'MultiLineString') return geometry.coordinates.at(-1)?.at(-1);
  // The middle of an empty outline belongs to what is drawn inside it.
  if (geometry.type === 'Polygon' && !symbol.pattern)
    return geometry.coordinates[0]?.reduce((a, b) => (b[1] > a[1] ? b : a));
  return centreOf(geometry);
}

/** `row` counts the points before this one in the very same place, whose labels it goes under. */
type Placed = ViewFeature & { row: number };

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
    for (const each of features) {
      const place =
        each.geometry.type === 'Point' && !each.symbol.thin
          ? each.geometry.coordinates.map((degrees) => degrees.toFixed(5)).join()
          : each.id;
      const placed = { ...each, row: rows.get(place) ?? 0 };
      rows.set(place, placed.row + 1);
      gone.delete(each.id);
      const before = this.#drawn.get(each.id)?.placed;
      if ((['geometry', 'symbol', 'label', 'row'] as const).every((key) => before?.[key] === placed[key]))
        continue;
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
    const anchor = anchorOf(placed);
    if (!anchor) return;
    const feature = new Feature(new Point(toUtm(anchor, this.#zone)));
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
    const stacked = label.startsWith(`${name} `) ? `${name}\n${label.slice(name.length + 1)}` : label;
    const [whole, short] = [[styleOf(stacked, 1)], [styleOf(name, 1)]];
    const metres =
      geometry.type === 'Polygon' ? getWidth(projected(geometry, this.#zone).getExtent()) : Infinity;
    return (resolution) => (metres / resolution > WHOLE_LABEL_PIXELS ? whole : short);
  }
}
