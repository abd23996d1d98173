// How a search's features are framed, labelled and explained on paper.
import { formatMetres } from '../../../geo/format.ts';
import type { UtmZone } from '../../../geo/types.ts';
import { COLORS } from '../../../pdf/colors.ts';
import type { Layout } from '../../../pdf/layout.ts';
import { mapBoxIn, type PrintedFeature } from '../../../pdf/map/draw.ts';
import { legendPanel, scalePanel, sourcePanel, stacked } from '../../../pdf/map/panels.ts';
import {
  extentOf,
  fitView,
  projected,
  spanOf,
  unionOf,
  type Extent,
  type View,
} from '../../../pdf/map/view.ts';
import type { Text } from '../../../pdf/text.ts';
import { allSorties, type Mission } from '../fold.ts';
import { SYMBOLS } from '../map/symbols.ts';
import type { MapFeature } from '../map/types.ts';
import { standingText } from '../mission-standing.ts';
import type { SearchRecord } from './search-record.ts';

export type Printed = PrintedFeature & { source: MapFeature };

/** A lone point or a small zone is still shown with its surroundings. */
export const CLOSEST_SCALE = 2000;
export const NO_CARTOGRAPHY = 'nessuna carta di base, solo il reticolo UTM';

const RANKS = { point: 1, mission: 2, area: 3, track: 4 };

const teamNames = (mission: Mission): string =>
  [...new Set(allSorties(mission).map(({ team }) => team.name))].join(', ');

function missionWordings(mission: Mission): Text[] {
  const name = { text: mission.name, size: 9, bold: true };
  const standing = { text: standingText(mission), size: 6 };
  const teams = teamNames(mission);
  return [
    ...(teams ? [[name, standing, { text: teams, size: 6 }]] : []),
    [name, standing],
    { ...name, size: 7 },
  ];
}

/** Tracks are named only on a map that is close enough to tell one from the next. */
export function printedFeatures({ map, register }: SearchRecord, namesTracks: boolean): Printed[] {
  const missions = new Map(register.missions.map((mission) => [mission.id, mission]));
  return map.features.map((source) => {
    const { id, kind, geometry, label } = source;
    const symbol = SYMBOLS[source.symbol];
    const shared = { source, geometry, symbol };
    const text = label.slice(0, 60);
    if (kind === 'mission')
      return { ...shared, rank: RANKS.mission, wordings: missionWordings(missions.get(id)!) };
    if (kind === 'track') {
      const wordings = namesTracks && text ? [{ text, size: 5.5, color: COLORS.accent }] : [];
      return { ...shared, rank: RANKS.track, wordings };
    }
    return geometry.type === 'Point'
      ? { ...shared, rank: RANKS.point, wordings: [{ text, size: 7.5, bold: true }] }
      : {
          ...shared,
          rank: RANKS.area,
          wordings: [{ text: source.symbol === 'RESTRICTED_AREA' ? 'Inaccessibile' : text, size: 6 }],
        };
  });
}

/** These may be far from the search, and so may a stray part of a track. */
const MAY_BE_FAR = new Set<MapFeature['symbol']>(['ABITAZIONE', 'PCA', 'UCL', 'SUPPORTO', 'RESTRICTED_AREA']);
const GROWTH = { times: 1.5, metres: 500 };

/** Widens an extent to each of `others` that is near, and leaves out what would shrink the rest to a speck. */
function widened(extent: Extent, others: MapFeature[], zone: UtmZone): Extent {
  const limit = Math.max(spanOf(extent) * GROWTH.times, GROWTH.metres);
  return others
    .map(({ geometry }) => projected(geometry, zone).extent)
    .sort((a, b) => spanOf(unionOf([extent, a])) - spanOf(unionOf([extent, b])))
    .reduce(
      (sofar, other) => (spanOf(unionOf([sofar, other])) <= limit ? unionOf([sofar, other]) : sofar),
      extent,
    );
}

/** The ground of the whole search: every mission, sighting, find and unplanned sortie, and what is near them. */
export function searchExtent(features: MapFeature[], zone: UtmZone): Extent {
  const essential = features.flatMap(({ kind, symbol, geometry, attributes }) => {
    if (kind !== 'track') return MAY_BE_FAR.has(symbol) ? [] : [geometry];
    if (attributes.MISSIONE || geometry.type !== 'MultiLineString') return [];
    const longest = geometry.coordinates.reduce((a, b) => (b.length > a.length ? b : a));
    return [{ type: 'LineString' as const, coordinates: longest }];
  });
  const geometries = essential.length > 0 ? essential : features.map(({ geometry }) => geometry);
  return widened(extentOf(geometries, zone), features, zone);
}

const MAX_NAMES = 12;

function someNames(features: Printed[]): string {
  const names = features.map(({ source }) => source.name.slice(0, 40));
  const more = names.length - MAX_NAMES;
  return names.slice(0, MAX_NAMES).join(', ') + (more > 0 ? ` e altri ${more}` : '');
}

/** What a map of the whole search could not show, so that nobody takes it for absent. */
export function omissions(all: Printed[], drawn: { shown: Printed[]; unlabelled: Printed[] }): string[] {
  const shown = new Set(drawn.shown);
  const outside = all.filter((each) => !shown.has(each) && each.source.symbol !== 'WAYPOINT');
  const unnamed = drawn.unlabelled.filter(({ rank }) => rank <= RANKS.mission);
  return [
    ...(outside.length > 0 ? [`Fuori dalla carta: ${someNames(outside)}.`] : []),
    ...(unnamed.length > 0 ? [`Senza spazio per il nome: ${someNames(unnamed)}.`] : []),
  ];
}

/** Rounded up, since it is a bound. */
export const toleranceText = (metres: number): string => formatMetres(Math.ceil(metres * 10) / 10);

/** Which diary, and which of its entries, a map was drawn from. */
export function provenance({ state }: SearchRecord, shown: Printed[]): string {
  const tolerances = shown.flatMap(({ source }) => source.outline?.toleranceMetres ?? []);
  const tracks =
    tolerances.length > 0
      ? ` Tracce semplificate: scarto massimo ${toleranceText(Math.max(...tolerances))}.`
      : '';
  return `Dati: diario ${state.header.id}, fino alla voce n. ${state.entries.length}.${tracks}`;
}

/** Takes room on an A4 page for a map of this extent. */
export const reserveView = (layout: Layout, zone: UtmZone, extent: Extent, height: number): View =>
  fitView(zone, extent, mapBoxIn(layout.reserve(height)), { closest: CLOSEST_SCALE });

/** The legend, scale and source under a map on an A4 page. */
export function printPanelsBelow(
  layout: Layout,
  record: SearchRecord,
  view: View,
  shown: Printed[],
  cartography: string,
): void {
  const [narrow, gap] = [200, 10];
  const wide = layout.width - narrow - gap;
  const legend = legendPanel(layout, Object.values(SYMBOLS), shown, wide);
  const rest = stacked([
    scalePanel(layout, view, 'A4', narrow),
    sourcePanel(layout, cartography, provenance(record, shown), narrow),
  ]);
  layout.gap(4);
  const { x, y } = layout.reserve(Math.max(legend.height, rest.height));
  legend.draw(x, y);
  rest.draw(x + wide + gap, y);
  layout.gap(4);
}
