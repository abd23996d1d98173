// The account on a map that the guidelines ask for: every zone searched, by whom and when.
import type { DiaryState } from '../../../diary/state.ts';
import { EMPTY, formatMinute } from '../../../forms/blocks.ts';
import type { UtmZone } from '../../../geo/types.ts';
import { COLORS } from '../../../pdf/colors.ts';
import type { Layout } from '../../../pdf/layout.ts';
import { drawMap } from '../../../pdf/map/draw.ts';
import { extentOf, projected, spanOf, type Extent } from '../../../pdf/map/view.ts';
import { table, type Row } from '../../../pdf/table.ts';
import type { Form } from '../../../plan/types.ts';
import { allSorties, bodyOf, fieldText, type Sortie } from '../fold.ts';
import { sizeText } from '../map/size-text.ts';
import { drawingOf } from '../map/tracks.ts';
import type { MapFeature } from '../map/types.ts';
import { standingText, type MissionEvent } from '../mission-standing.ts';
import { trackName } from '../names.ts';
import { COORDINATE_COLUMNS, coordinateCells, placedPoints } from './facts.ts';
import {
  NO_CARTOGRAPHY,
  omissions,
  printedFeatures,
  printPanelsBelow,
  reserveView,
  searchExtent,
  toleranceText,
  type Printed,
} from './printed-map.ts';
import { searchRecordIn, type SearchRecord } from './search-record.ts';

const MAP_HEIGHT = 500;
const NOTE = { size: 8, color: COLORS.muted };
/** A page is readable with this many missions, if a typical one takes this share of its width. */
const READABLE = { missions: 10, share: 1 / 8 };
const MAX_HALVINGS = 5;

const extentOfAll = (features: MapFeature[], zone: UtmZone): Extent =>
  extentOf(
    features.map(({ geometry }) => geometry),
    zone,
  );

function isReadable(missions: MapFeature[], ground: Extent, zone: UtmZone): boolean {
  const spans = missions
    .filter(({ geometry }) => geometry.type !== 'Point')
    .map(({ geometry }) => spanOf(projected(geometry, zone).extent))
    .sort((a, b) => a - b);
  const typical = spans[Math.floor((spans.length - 1) / 2)] ?? Infinity;
  return missions.length <= READABLE.missions && typical >= spanOf(ground) * READABLE.share;
}

/** Halves the ground along its longer side, until the missions of each part can be read on a page. */
function readableGroups(missions: MapFeature[], zone: UtmZone, halvings = 0): MapFeature[][] {
  const ground = extentOfAll(missions, zone);
  if (halvings === MAX_HALVINGS || isReadable(missions, ground, zone)) return [missions];
  const axis = ground[2] - ground[0] > ground[3] - ground[1] ? 0 : 1;
  const middle = (extent: Extent): number => extent[axis] + extent[axis + 2]!;
  const first = missions.filter(({ geometry }) => middle(projected(geometry, zone).extent) < middle(ground));
  const halves = [first, missions.filter((mission) => !first.includes(mission))];
  if (halves.some(({ length }) => length === 0)) return [missions];
  return (axis === 0 ? halves : halves.reverse()).flatMap((half) => readableGroups(half, zone, halvings + 1));
}

function printMap(layout: Layout, record: SearchRecord, features: Printed[], extent: Extent): string[] {
  const view = reserveView(layout, record.map.zone!, extent, MAP_HEIGHT);
  const drawn = drawMap(layout, view, features);
  printPanelsBelow(layout, record, view, drawn.shown, NO_CARTOGRAPHY);
  return omissions(features, drawn);
}

function printMissions(layout: Layout, { state, register }: SearchRecord, plates: MapFeature[][]): void {
  const cells = (sortie: Sortie): string[] => [
    [sortie.team.name, bodyOf(sortie)].join(' · '),
    formatMinute(state, sortie.time),
    sortie.back ? formatMinute(state, sortie.back.time) : 'Ancora fuori',
    fieldText(sortie.back, 'esito') || EMPTY,
    sortie.tracks.map(trackName).join('\n') || 'Nessuna',
  ];
  const verdict = (event: MissionEvent): Row[] => {
    if (event.kind !== 'reopen' && event.kind !== 'accept') return [];
    const decision = event.kind === 'accept' ? 'La accetta come battuta' : 'La fa ribattere';
    const reason = fieldText(
      register.verdicts.find(({ id }) => id === event.id),
      'note',
    );
    return [['DTS', '', '', `${formatMinute(state, event.time)}. ${decision}: ${reason}`]];
  };
  const rows = register.missions.flatMap((mission): Row[] => {
    const plate = plates.findIndex((group) => group.some(({ id }) => id === mission.id));
    const sorties = allSorties(mission);
    const facts = [
      mission.name,
      standingText(mission),
      mission.shape ? sizeText(mission.shape) : 'non disegnata sulla mappa',
      mission.parent && `staccata da ${mission.parent.name}`,
      plate >= 0 && `tavola ${plate + 1}`,
      sorties.length === 0 && 'nessuna uscita',
    ];
    return [
      { band: facts.filter(Boolean).join(' · ') },
      ...sorties.map(cells),
      ...mission.events.flatMap(verdict),
    ];
  });
  const unplanned = register.sorties.filter(({ mission }) => !mission).map(cells);
  if (unplanned.length > 0) rows.push({ band: 'Uscite non pianificate' }, ...unplanned);
  if (rows.length === 0) return;
  layout.heading('Missioni, squadre e tempi', 2);
  const times = ['Partenza', 'Rientro'].map((title) => ({ title, width: 78 }));
  const columns = [
    { title: 'Squadra', width: 95 },
    ...times,
    { title: 'Esito' },
    { title: 'Tracce allegate', width: 105 },
  ];
  table(layout, columns, rows, 8);
}

function printPoints(layout: Layout, { map }: SearchRecord): void {
  const points = placedPoints(map.features);
  if (points.length === 0) return;
  layout.heading('Punti sulla carta', 2);
  table(
    layout,
    COORDINATE_COLUMNS,
    points.map(({ name, position }) => [name, ...coordinateCells(position, map.zone!)]),
  );
}

function printTracks(layout: Layout, { register: { tracks } }: SearchRecord): void {
  if (tracks.length === 0) return;
  layout.heading('Tracce', 2, 110);
  layout.paragraph(
    "Sulla carta ogni traccia è semplificata: lo scarto è la massima distanza fra la linea disegnata e i punti registrati. Fa fede il file originale, che l'impronta identifica.",
    NOTE,
  );
  const rows = tracks.map((track) => [
    `${trackName(track)}.${track.format}`,
    [fieldText(track, 'percorso-traccia'), { text: track.sha256, size: 7.5 }],
    toleranceText(drawingOf(track).outline.toleranceMetres),
  ]);
  const columns = [
    { title: 'File', bold: true },
    { title: 'Contenuto e impronta (SHA-256)', width: 310 },
  ];
  table(layout, [...columns, { title: 'Scarto', width: 55, align: 'right' }], rows, 8);
}

/** The map's pages in the signed diary. They come from the entries alone, so they have no base map. */
export function drawSearchPages(layout: Layout, state: DiaryState, form: Form): void {
  const record = searchRecordIn(state, form.id);
  const { zone, features } = record.map;
  if (!zone) return;
  const extent = searchExtent(features, zone);
  const missions = features.filter(({ kind }) => kind === 'mission');
  const plates = isReadable(missions, extent, zone) ? [] : readableGroups(missions, zone);

  layout.newPage();
  layout.turn('portrait');
  layout.heading('Carta della ricerca');
  const notes = printMap(layout, record, printedFeatures(record, plates.length === 0), extent);
  if (plates.length > 0) notes.push('Le tavole che seguono mostrano ogni missione più da vicino.');
  layout.paragraph(notes.join(' '), NOTE);
  const named = printedFeatures(record, true);
  for (const [index, group] of plates.entries()) {
    layout.newPage();
    layout.heading(`Carta della ricerca, tavola ${index + 1} di ${plates.length}`, 2);
    printMap(layout, record, named, extentOfAll(group, zone));
  }
  printMissions(layout, record, plates);
  printPoints(layout, record);
  printTracks(layout, record);
}
