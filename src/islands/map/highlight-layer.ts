import Feature from 'ol/Feature.js';
import VectorImageLayer from 'ol/layer/VectorImage.js';
import VectorSource from 'ol/source/Vector.js';
import Circle from 'ol/style/Circle.js';
import Fill from 'ol/style/Fill.js';
import Stroke from 'ol/style/Stroke.js';
import Style from 'ol/style/Style.js';
import type { Geometry, UtmZone } from '../../geo/types.ts';
import { labelText } from './marks-layer.ts';
import { PALETTES } from './paint.ts';
import { projected } from './projection.ts';
import type { Ground, Highlight } from './types.ts';

/** No symbol has this colour, so what is pointed out is never taken for something recorded. */
const OVERLAY_COLOUR = '#e6179b';

function selectionStyle(ground: Ground): Style {
  const { accent } = PALETTES[ground];
  // It lies over the feature's own edge, which must show through.
  const stroke = new Stroke({ color: `${accent}70`, width: 11 });
  return new Style({
    stroke,
    image: new Circle({ radius: 16, stroke: new Stroke({ color: accent, width: 3 }), declutterMode: 'none' }),
  });
}

function overlayStyle({ label, geometry }: Highlight, ground: Ground): Style {
  const stroke = new Stroke({ color: OVERLAY_COLOUR, width: 2 });
  const fill = new Fill({ color: `${OVERLAY_COLOUR}55` });
  const text = label
    ? labelText(label, ground, { overflow: true, offsetY: geometry.type === 'Point' ? -20 : 0 })
    : undefined;
  return new Style({
    stroke,
    fill,
    text,
    image: new Circle({ radius: 9, stroke, fill, declutterMode: 'none' }),
  });
}

/** A glow around the selected feature, and whatever else is being pointed out. */
export function highlightLayer(
  selected: Geometry | undefined,
  overlay: Highlight[],
  zone: UtmZone,
  ground: Ground,
): VectorImageLayer {
  const featureOf = (geometry: Geometry, style: Style): Feature => {
    const feature = new Feature(projected(geometry, zone).clone());
    feature.setStyle(style);
    return feature;
  };
  const features = [
    ...(selected ? [featureOf(selected, selectionStyle(ground))] : []),
    ...overlay.map((each) => featureOf(each.geometry, overlayStyle(each, ground))),
  ];
  return new VectorImageLayer({ source: new VectorSource({ features }), declutter: true, zIndex: 28 });
}
