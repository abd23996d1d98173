// The sheet that a team takes into the field.
import type { DiaryState } from '../../../diary/state.ts';
import { formatMinute } from '../../../forms/blocks.ts';
import { extractOf } from '../../../forms/extract.ts';
import { rowsOf } from '../../../forms/rows.ts';
import { centreOf } from '../../../geo/measure.ts';
import { simplifyShape } from '../../../geo/shapes.ts';
import type { MapSymbol } from '../../../geo/symbol.ts';
import type { Position, Shape, UtmZone } from '../../../geo/types.ts';
import { COLORS } from '../../../pdf/colors.ts';
import { printPhoto, readPhotos } from '../../../pdf/diary/photos.ts';
import type { Layout } from '../../../pdf/layout.ts';
import { drawMap } from '../../../pdf/map/draw.ts';
import { backgroundRequest, finishPrint, type Background } from '../../../pdf/map/print-file.ts';
import { extentOf, type Extent } from '../../../pdf/map/view.ts';
import { fields, table } from '../../../pdf/table.ts';
import { allSorties, fieldText, type Mission, type Rescuer, type Sortie } from '../fold.ts';
import { sizeText } from '../map/size-text.ts';
import { standingText } from '../mission-standing.ts';
import { gpsOf } from '../names.ts';
import { findings, missionDescription } from '../print.ts';
import { sectorName } from '../sectors.ts';
import { COORDINATE_COLUMNS, coordinateCells, placedPoints } from './facts.ts';
import {
  NO_CARTOGRAPHY,
  printedFeatures,
  printPanelsBelow,
  reserveView,
  type Printed,
} from './printed-map.ts';
import { printLayout, type PrintOptions, type SearchRecord } from './search-record.ts';

const MAP_HEIGHT = 470;
const BRIEF_CHARACTERS = 100;
/** The share of the mission's size that is shown around it, on each side. */
const SURROUNDINGS = 0.15;
const LABEL_WIDTH = 170;
const MAX_CORNERS = 16;
const CORNER: MapSymbol = { legend: 'Vertice', colour: COLORS.white, mark: 'disc', thin: true };

/** What the guidelines have the command post note on a team's return. */
const TO_REPORT = [
  'Ora di partenza e di rientro',
  'Parti non battute, e perché',
  'Oggetti e segni di passaggio',
  'Siti da approfondire',
];

const cornersOf = (shape: Shape): Position[] =>
  shape.type === 'Polygon'
    ? shape.coordinates[0]!.slice(0, -1)
    : shape.type === 'Point'
      ? []
      : shape.coordinates;

const mainCorners = (shape: Shape): Position[] =>
  cornersOf(cornersOf(shape).length > MAX_CORNERS ? simplifyShape(shape, MAX_CORNERS) : shape);

function withSurroundings([west, south, east, north]: Extent): Extent {
  const [across, up] = [(east - west) * SURROUNDINGS, (north - south) * SURROUNDINGS];
  return [west - across, south - up, east + across, north + up];
}

async function printMap(
  layout: Layout,
  record: SearchRecord,
  { id, name, shape }: Mission & { shape: Shape },
  options: PrintOptions,
): Promise<Background | undefined> {
  const zone = record.map.zone!;
  const view = reserveView(layout, zone, withSurroundings(extentOf([shape], zone)), MAP_HEIGHT);
  const background = await options.renderBackground?.(...backgroundRequest(view));
  const features = printedFeatures(record, true).map((each) => {
    const { outline, attributes } = each.source;
    if (each.source.id === id) return { ...each, subject: true, rank: -1 };
    return outline && attributes.MISSIONE !== name ? { ...each, wordings: [] } : each;
  });
  const subject = features.find((each) => each.subject)!;
  const corners = mainCorners(shape).map((coordinates, index): Printed => ({
    source: subject.source,
    geometry: { type: 'Point', coordinates },
    symbol: CORNER,
    wordings: [{ text: `V${index + 1}`, bold: true }],
    rank: 0,
  }));
  const { shown } = drawMap(layout, view, [...features, ...corners], !!background);
  printPanelsBelow(layout, record, view, shown, options.cartography || background?.name || NO_CARTOGRAPHY);
  return background;
}

function printTeams(layout: Layout, { state, personal }: SearchRecord, sorties: Sortie[]): void {
  const person = (rescuer: Rescuer, isLeader: boolean): string =>
    [
      personal ? fieldText(rescuer, 'nome') : `Soccorritore ${rescuer.name}`,
      isLeader && '(responsabile)',
      personal && fieldText(rescuer, 'telefono'),
    ]
      .filter(Boolean)
      .join(' ');
  const rows = sorties.toReversed().map((sortie) => {
    const { team, time, back } = sortie;
    return [
      [{ text: team.name, bold: true }, ...(team.sector ? [`Settore ${sectorName(team.sector)}`] : [])],
      team.members.map((member) => person(member, member === team.leader)),
      [gpsOf(sortie) && `GPS ${gpsOf(sortie)}`, fieldText(team, 'materiale')].filter(Boolean),
      [
        `Partenza ${formatMinute(state, time)}`,
        back ? `Rientro ${formatMinute(state, back.time)}` : 'Ancora fuori',
        ...(findings(sortie) ? [findings(sortie)] : []),
      ],
    ];
  });
  layout.heading('Squadre', 2);
  if (rows.length === 0)
    return fields(
      layout,
      ['Squadra', 'GPS, radio e canale'].map((label) => [label, ['', '']]),
    );
  const columns = [
    { title: 'Squadra', width: 70 },
    { title: 'Componenti' },
    { title: 'Materiale', width: 110 },
  ];
  table(layout, [...columns, { title: 'Tempi ed esito' }], rows);
}

function printCoordinates(layout: Layout, { map }: SearchRecord, shape: Shape, zone: UtmZone): void {
  const corners = mainCorners(shape);
  const places = [
    ...(shape.type === 'LineString'
      ? []
      : [
          {
            name: shape.type === 'Point' ? 'Punto da battere' : 'Centro della zona',
            position: centreOf(shape),
          },
        ]),
    ...corners.map((position, index) => ({ name: `V${index + 1}`, position })),
    ...placedPoints(
      map.features.filter(({ symbol }) => ['PCA', 'UCL', 'PUA', 'UPN', 'SUPPORTO'].includes(symbol)),
    ),
  ];
  const all = cornersOf(shape).length;
  layout.heading(all > corners.length ? `Coordinate (${corners.length} vertici su ${all})` : 'Coordinate', 2);
  table(
    layout,
    COORDINATE_COLUMNS,
    places.map(({ name, position }) => [name, ...coordinateCells(position, zone)]),
  );
}

/** The part of the Modulo SAR that teams may be given. */
async function printPerson(layout: Layout, state: DiaryState, { readFile }: PrintOptions): Promise<void> {
  for (const [id, { definition }] of state.forms) {
    const view = definition.views?.find((each) => each.id === 'squadre');
    if (!view) continue;
    const { title, rows, photos } = extractOf(state, definition, view, rowsOf(state, id)[0]);
    if (rows.length + photos.length === 0) continue;
    layout.heading(`${title} (dati personali)`, 2, 40);
    fields(layout, rows, LABEL_WIDTH);
    await readPhotos(layout, photos, readFile);
    for (const photo of photos) printPhoto(layout, photo, LABEL_WIDTH);
  }
}

export async function missionSheet(
  record: SearchRecord,
  mission: Mission,
  options: PrintOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const { name, shape, count, note } = mission;
  const layout = printLayout(record, `Scheda di missione ${name}`, options);
  const sorties = allSorties(mission);
  const out = sorties.filter(({ back }) => !back).map(({ team }) => team.name);
  const facts = [
    standingText(mission),
    sizeText(shape),
    fieldText(mission, 'ambiente'),
    `battuta n. ${count}`,
    out.length > 0 && `in campo: ${out.join(', ')}`,
  ];
  layout.paragraph([
    { text: `${fieldText(mission, 'tipo')} ${name}`, size: 20, bold: true, color: COLORS.navy },
    { text: facts.filter(Boolean).join(' · '), size: 11 },
  ]);
  // A long description would push the map off the first page.
  const description = missionDescription(mission);
  const isBrief = description.length <= BRIEF_CHARACTERS;
  if (description && isBrief) layout.paragraph(description, { bold: true });
  const background = shape && (await printMap(layout, record, { ...mission, shape }, options));
  if (!shape) layout.notice('Questa missione non è ancora disegnata sulla mappa.');
  if (!isBrief) layout.paragraph(description);
  if (note) layout.notice(`Note: ${note}`);
  printTeams(layout, record, sorties);
  if (shape) printCoordinates(layout, record, shape, record.map.zone!);
  if (record.personal) await printPerson(layout, record.state, options);
  layout.heading('Da riferire al rientro, con il GPS', 2, 120);
  fields(
    layout,
    TO_REPORT.map((label) => [label, ['', '']]),
    LABEL_WIDTH,
  );
  return finishPrint(layout, { now: options.now, background });
}
