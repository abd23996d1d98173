// The one sheet that hangs in the command post.
import { formatMinute } from '../../../forms/blocks.ts';
import { formatHectares } from '../../../geo/format.ts';
import { hectaresOf } from '../../../geo/measure.ts';
import { COLORS } from '../../../pdf/colors.ts';
import type { Layout } from '../../../pdf/layout.ts';
import { drawMap, mapBoxIn } from '../../../pdf/map/draw.ts';
import {
  legendPanel,
  listPanel,
  scalePanel,
  sourcePanel,
  stacked,
  textPanel,
  type List,
  type Panel,
} from '../../../pdf/map/panels.ts';
import { backgroundRequest, finishPrint, PAPERS, setPaper, type Paper } from '../../../pdf/map/print-file.ts';
import { fitView } from '../../../pdf/map/view.ts';
import { refuse } from '../command.ts';
import { allSorties, type Mission } from '../fold.ts';
import { sizeText } from '../map/size-text.ts';
import { SYMBOLS } from '../map/symbols.ts';
import { standingText } from '../mission-standing.ts';
import { STATUSES } from '../print.ts';
import { coordinateCells, placedPoints } from './facts.ts';
import {
  CLOSEST_SCALE,
  NO_CARTOGRAPHY,
  omissions,
  printedFeatures,
  provenance,
  searchExtent,
} from './printed-map.ts';
import { printLayout, searchTitle, type PrintOptions, type SearchRecord } from './search-record.ts';

const SIDE = { width: 280, gap: 10 };
const LIST_GAP = 9;
/** Up to this many tracks, their names help more than they hide. */
const NAMED_TRACKS = { A3: 15, A1: 40 };

function totals({ register: { missions } }: SearchRecord): List {
  const finds = new Set(missions.flatMap(({ find }) => find ?? []));
  const rows = [...STATUSES, ...finds].map((status) => {
    const own = missions.filter((mission) => (mission.find ?? mission.status) === status);
    const hectares = own.reduce(
      (sum, { shape }) => sum + (shape?.type === 'Polygon' ? hectaresOf(shape) : 0),
      0,
    );
    return [status, String(own.length), hectares > 0 ? formatHectares(hectares) : ''];
  });
  return { titles: ['Stato', 'Missioni', 'Superficie delle zone'], shares: [4, 3, 5], rows };
}

/** Those under way come first, in case the list has to be cut. */
function missionList({ state, register }: SearchRecord): List {
  const urgency = ({ status }: Mission): number => ['IN_BATTUTA', 'DA_BATTERE', 'BATTUTA'].indexOf(status);
  const rows = register.missions
    .toSorted((a, b) => urgency(a) - urgency(b))
    .map((mission) => [
      mission.name,
      standingText(mission),
      mission.shape ? sizeText(mission.shape) : 'non in carta',
      allSorties(mission)
        .map(({ team, time, back }) => {
          const from = formatMinute(state, time);
          const to = back && formatMinute(state, back.time).replace(from.slice(0, 11), '');
          return `${team.name} ${from} – ${to ?? 'fuori'}`.replace(/\/\d{4}/g, '');
        })
        .join('\n'),
    ]);
  return { titles: ['Missione', 'Stato', 'Misura', 'Squadre e tempi'], shares: [4, 7, 5, 13], rows };
}

/** Gives each list the room that the earlier ones leave, but keeps some for the last. */
function lists(layout: Layout, record: SearchRecord, room: number): Panel {
  const points: List = {
    titles: ['Punto', 'WGS84', 'UTM (fuso e fascia)'],
    shares: [6, 13, 10],
    rows: placedPoints(record.map.features).map(({ name, position }) => [
      name,
      ...coordinateCells(position, record.map.zone!),
    ]),
  };
  const first = listPanel(layout, totals(record), SIDE.width, room);
  const second = listPanel(layout, points, SIDE.width, (room - first.height) / 2.5);
  const left = room - first.height - second.height - 2 * LIST_GAP;
  return stacked([first, second, listPanel(layout, missionList(record), SIDE.width, left)], LIST_GAP);
}

export async function generalMap(
  record: SearchRecord,
  paper: Paper,
  options: PrintOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const { state, map, register } = record;
  const zone = map.zone ?? refuse('La mappa è vuota: segna prima il PUA o disegna una missione.');
  const { zoom } = PAPERS[paper];
  const layout = printLayout(record, 'Carta generale della ricerca', options);
  setPaper(layout, paper);
  const page = layout.reserve(layout.room);
  const box = mapBoxIn({ ...page, width: page.width - SIDE.width - SIDE.gap });
  const view = fitView(zone, searchExtent(map.features, zone), box, { closest: CLOSEST_SCALE, zoom });
  const background = await options.renderBackground?.(...backgroundRequest(view, zoom));
  const features = printedFeatures(record, register.tracks.length <= NAMED_TRACKS[paper]);
  const drawn = drawMap(layout, view, features, !!background);

  const head = textPanel(
    layout,
    [
      { text: searchTitle(record).slice(0, 120), size: 15, bold: true, color: COLORS.navy },
      { text: `Situazione al ${formatMinute(state, state.entries.at(-1)!)}`, size: 10 },
    ],
    SIDE.width,
  );
  const cartography = options.cartography || background?.name || NO_CARTOGRAPHY;
  const foot = stacked([
    textPanel(layout, omissions(features, drawn), SIDE.width),
    legendPanel(layout, Object.values(SYMBOLS), drawn.shown, SIDE.width),
    scalePanel(layout, view, paper, SIDE.width),
    sourcePanel(layout, cartography, provenance(record, drawn.shown), SIDE.width),
  ]);
  const x = page.x + page.width - SIDE.width;
  const room = box.height - head.height - foot.height - 2 * LIST_GAP;
  stacked([head, lists(layout, record, room)], LIST_GAP).draw(x, box.y - 4);
  foot.draw(x, box.y + box.height - foot.height);
  return finishPrint(layout, { now: options.now, background, zoom });
}
