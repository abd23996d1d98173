import type { MapSymbol } from '../../geo/symbol.ts';
import type { Geometry } from '../../geo/types.ts';

/** One thing to draw. Keep `geometry` the same object for as long as it is unchanged, and it is projected once. */
export type ViewFeature = {
  id: string;
  label: string;
  /** Stands for the label on an area too small for it. */
  name?: string;
  geometry: Geometry;
  symbol: MapSymbol;
};

/** Something pointed out for a moment, above the features. */
export type Highlight = { geometry: Geometry; label?: string };

/** What the features lie on. A base map counts as light, whatever the theme. */
export type Ground = 'light' | 'dark';
