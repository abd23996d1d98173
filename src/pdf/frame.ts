import { MODE_NAMES } from '../diary/describe.ts';
import { Canvas } from './canvas.ts';
import { COLORS } from './colors.ts';
import { MARGIN, type Layout } from './layout.ts';

const BAND = { y: 24, height: 17, padding: 6 };
const BANDS = {
  esercitazione: { color: COLORS.notice, fill: COLORS.noticeSoft },
  reale: { color: COLORS.white, fill: COLORS.danger },
  simulazione: { color: COLORS.simulated, fill: COLORS.simulatedSoft },
};
const SMALL = { size: 7.5, color: COLORS.muted };
const NUMBER_WIDTH = 90;

/** The head and foot of a page, as a content stream. */
export function frame(layout: Layout, index: number, flags: string[]): Uint8Array {
  const { type, running, pages, left: x } = layout;
  const canvas = new Canvas(pages[index]!.width, pages[index]!.height);
  const width = canvas.width - 2 * MARGIN.side;

  const { color, fill } = BANDS[running.mode];
  const style = { bold: true, color };
  const inner = width - 2 * BAND.padding;
  const marking = type.wrap(MODE_NAMES[running.mode].toUpperCase(), inner, { ...style, size: 10 });
  const warnings = type.wrap(flags.join(' · ').toUpperCase(), inner, { ...style, size: 8, align: 'right' });
  canvas.rectangle({ ...BAND, x, width }, { fill });
  canvas.text(marking, x + BAND.padding, BAND.y + 2);
  canvas.text(warnings, x + BAND.padding, BAND.y + 3.5, inner);

  const title = [running.title, running.subject?.slice(0, 600)].filter(Boolean).join(' · ');
  canvas.text(type.abridge(title, width, 2, SMALL), x, BAND.y + BAND.height + 4);

  const y = canvas.height - MARGIN.bottom + 10;
  const number = `pagina ${index + 1} di ${pages.length}`;
  canvas.rectangle({ x, y, width, height: 0.5 }, { fill: COLORS.line });
  canvas.text(type.abridge(running.footer ?? '', width - NUMBER_WIDTH, 1, SMALL), x, y + 4);
  canvas.text(type.wrap(number, width, { size: 8, align: 'right' }), x, y + 3.5, width);
  return canvas.take();
}
