// What stands beside a map: its scale, its legend and the source of its data.
import { formatNumber } from '../../base/typed-values.ts';
import { formatMetres } from '../../geo/format.ts';
import type { MapSymbol } from '../../geo/symbol.ts';
import { epsgOf } from '../../geo/utm.ts';
import type { Point } from '../canvas.ts';
import { COLORS } from '../colors.ts';
import type { Layout } from '../layout.ts';
import { heightOf, type Paragraph, type Text } from '../text.ts';
import { cornersOf } from './boxes.ts';
import type { PrintedFeature } from './draw.ts';
import { squareOf } from './grid.ts';
import { drawLine, drawMark, drawPattern } from './symbols.ts';
import type { View } from './view.ts';

/** Something measured for a width, and not yet placed. */
export type Panel = { height: number; draw: (x: number, y: number) => void };

const GAP = 7;
const SMALL = { size: 7 };
const SWATCH = { width: 20, height: 9, gap: 5 };

const caption = (text: string): Paragraph => ({ text, size: 8, bold: true, color: COLORS.navy });

export function textPanel({ canvas, type }: Layout, text: Text, width: number): Panel {
  const lines = type.wrap(text, width, SMALL);
  return { height: heightOf(lines), draw: (x, y) => canvas.text(lines, x, y, width) };
}

export const stacked = (panels: Panel[], gap = GAP): Panel => ({
  height: panels.reduce((sum, { height }) => sum + height + gap, -gap),
  draw(x, y) {
    for (const panel of panels) {
      panel.draw(x, y);
      y += panel.height + gap;
    }
  },
});

/** The scale in figures and as a bar, north, and the coordinate system. `paper` is a size, such as A4. */
export function scalePanel(layout: Layout, view: View, paper: string, width: number): Panel {
  const { canvas, type } = layout;
  const { zone, scale, pointsPerMetre } = view;
  const square = squareOf(view);
  const title = `Scala 1:${formatNumber(scale)}`;
  const notes = textPanel(
    layout,
    [
      `La scala vale su carta ${paper}: stampa al 100%, senza adattare alla pagina.`,
      `WGS84 / UTM ${zone.number}${zone.south ? 'S' : 'N'} (EPSG ${epsgOf(zone)}). Reticolo di ${formatMetres(square)}; la freccia indica il nord del reticolo.`,
    ],
    width,
  );
  const centred = (text: string, [x, y]: Point, size: number, bold = false): void =>
    canvas.text(type.wrap(text, Infinity, { size, bold, align: 'center' }), x, y);
  return {
    height: 36 + notes.height,
    draw(x, y) {
      canvas.text(type.wrap(title, width, { size: 11, bold: true }), x, y);
      const metres = square * pointsPerMetre > width - 55 ? square / 2 : square;
      const step = (metres * pointsPerMetre) / 4;
      for (let part = 0; part < 4; part++) {
        const paint = { fill: part % 2 ? COLORS.white : COLORS.ink, stroke: COLORS.ink };
        canvas.rectangle({ x: x + 2 + part * step, y: y + 18, width: step, height: 4 }, paint);
      }
      centred('0', [x + 2, y + 23], 7);
      centred(formatMetres(metres), [x + 2 + 4 * step, y + 23], 7);
      const arrow = x + width - 10;
      const half = (side: number): Point[] => [
        [arrow, y + 11],
        [arrow + side * 6, y + 32],
        [arrow, y + 27],
      ];
      centred('N', [arrow, y - 1], 9, true);
      canvas.area([half(-1)], { fill: COLORS.ink, stroke: COLORS.ink });
      canvas.area([half(1)], { stroke: COLORS.ink });
      notes.draw(x, y + 36);
    },
  };
}

/** One line for each symbol that is on the map, in the order of `symbols`, with every form that it takes there. */
export function legendPanel(
  layout: Layout,
  symbols: MapSymbol[],
  shown: PrintedFeature[],
  width: number,
): Panel {
  const { canvas } = layout;
  const column = width / 2;
  const lines = symbols.flatMap((symbol): Panel[] => {
    const types = new Set(
      shown.filter((each) => each.symbol === symbol).map(({ geometry }) => geometry.type),
    );
    if (types.size === 0) return [];
    const indent = types.size * (SWATCH.width + 2) + SWATCH.gap;
    const words = textPanel(layout, symbol.legend, column - indent - 3);
    const draw: Panel['draw'] = (x, y) => {
      for (const [index, type] of [...types].entries()) {
        const box = { ...SWATCH, x: x + 1 + index * (SWATCH.width + 2), y };
        const [corners, middle] = [cornersOf(box), y + box.height / 2];
        if (type === 'Point') drawMark(canvas, [box.x + box.width / 2, middle], symbol);
        else if (type === 'Polygon') {
          drawPattern(canvas, [corners], symbol, box);
          drawLine(canvas, [[...corners, corners[0]!]], symbol, 'edge');
        } else
          drawLine(canvas, [[box.x + 2, box.x + box.width - 2].map((at) => [at, middle])], symbol, 'path');
      }
      words.draw(x + indent, y);
    };
    return [{ height: Math.max(words.height, SWATCH.height + 1), draw }];
  });
  const half = Math.ceil(lines.length / 2);
  const [left, right] = [stacked(lines.slice(0, half), 4), stacked(lines.slice(half), 4)];
  const columns: Panel = {
    height: Math.max(left.height, right.height),
    draw(x, y) {
      left.draw(x, y);
      right.draw(x + column, y);
    },
  };
  return stacked([textPanel(layout, caption('Legenda'), width), columns], 4);
}

/** The "Fonte Dati" box. `cartography` names the base map, and `data` says where the rest comes from. */
export function sourcePanel(layout: Layout, cartography: string, data: string, width: number): Panel {
  const padding = 5;
  const text = [caption('Fonte Dati'), `CARTOGRAFIA UTILIZZATA: ${cartography}`, data];
  const inside = textPanel(layout, text, width - 2 * padding);
  const height = inside.height + 2 * padding;
  return {
    height,
    draw(x, y) {
      layout.canvas.rectangle({ x, y, width, height }, { stroke: COLORS.ink });
      inside.draw(x + padding, y + padding);
    },
  };
}

/** `shares` are the columns' widths, in any unit. */
export type List = { titles: string[]; shares: number[]; rows: string[][] };

/** A small table that ends within `room`, and says how many rows it had to leave out. */
export function listPanel(
  layout: Layout,
  { titles, shares, rows }: List,
  width: number,
  room: number,
): Panel {
  const unit = width / shares.reduce((sum, share) => sum + share, 0);
  const strip = (texts: string[], isHead = false): Panel => {
    const color = isHead ? COLORS.white : COLORS.ink;
    const cells = texts.map((text, index) =>
      textPanel(layout, { text, color, bold: isHead || index === 0 }, shares[index]! * unit - 4),
    );
    const height = Math.max(...cells.map((cell) => cell.height)) + 3;
    return {
      height,
      draw(x, y) {
        const rule = { x, y: y + height - 0.4, width, height: 0.4 };
        layout.canvas.rectangle(isHead ? { x, y, width, height } : rule, {
          fill: isHead ? COLORS.navy : COLORS.line,
        });
        for (const [index, cell] of cells.entries()) {
          cell.draw(x + 2, y + 1.5);
          x += shares[index]! * unit;
        }
      },
    };
  };
  const rest = (count: number): Panel =>
    textPanel(
      layout,
      `Qui non c'è spazio per ${count === 1 ? "un'altra riga: è" : `altre ${count} righe: sono`} nel diario.`,
      width,
    );
  const strips = rows.length > 0 ? [strip(titles, true)] : [];
  for (const [index, row] of rows.entries()) {
    const next = strip(row);
    const spare = index < rows.length - 1 ? rest(rows.length).height : 0;
    if (stacked([...strips, next], 0).height + spare > room)
      return stacked([...strips, rest(rows.length - index)], 0);
    strips.push(next);
  }
  return stacked(strips, 0);
}
