import { zlibSync } from 'fflate';
import type { Mode } from '../diary/types.ts';
import { Canvas, type Box } from './canvas.ts';
import { COLORS, type Color } from './colors.ts';
import type { Fonts } from './font.ts';
import type { Jpeg } from './images.ts';
import { heightOf, Typesetter, type Line, type Style, type Text } from './text.ts';

/** What every page says about the document. */
export type Running = {
  /** Also the title in the metadata, so keep what people typed out of it. */
  title: string;
  /** Follows the title at the head of a page, shortened if it is very long: print it whole too. */
  subject?: string;
  mode: Mode;
  /** Warnings beside the drill marking, such as "Diario parziale". */
  flags?: string[];
  /** One line beside the page number. */
  footer?: string;
};

/** A finished page. Its head and foot come last, when the number of pages is known. */
export type Page = { width: number; height: number; deflated: Uint8Array };

export type Bookmark = { title: string; page: number; y: number };

/** A place where the page being filled could have ended. `resume` tops the next one, as with a table's head. */
type Break = { y: number; drawn: number; resume?: () => void };

const A4 = [595.28, 841.89] as const;
export const MARGIN = { side: 42, top: 72, bottom: 48 };

/** The width of the text on an upright and on a sideways page. */
export const WIDTHS = { portrait: A4[0] - 2 * MARGIN.side, landscape: A4[1] - 2 * MARGIN.side };
export type Orientation = keyof typeof WIDTHS;

/** Room for a table's head and first lines, so that a heading never ends a page. */
const AFTER_HEADING = 80;

/** How much of what precedes it a closing block takes to a new page: two or three rows. */
const COMPANY = 45;

/** A4 pages that fill from the top. `table.ts` adds tables, and `finish.ts` makes the file. */
export class Layout {
  readonly running: Running;
  readonly type: Typesetter;
  readonly pages: Page[] = [];
  readonly bookmarks: Bookmark[] = [];
  /** What `canvas.image` can draw, by name. */
  readonly images = new Map<string, Jpeg>();
  readonly left = MARGIN.side;
  /** The page being filled, and how far down it is full. */
  canvas = new Canvas(...A4);
  y = MARGIN.top;
  #breaks: Break[] = [];

  constructor(fonts: Fonts, running: Running) {
    this.type = new Typesetter(fonts);
    this.running = running;
  }

  get width(): number {
    return this.canvas.width - 2 * MARGIN.side;
  }

  /** The height left on this page. */
  get room(): number {
    return this.canvas.height - MARGIN.bottom - this.y;
  }

  /** Ends the page unless it is empty. Compressing it at once keeps a long document small in memory. */
  newPage(): void {
    if (this.y === MARGIN.top) return;
    const { width, height } = this.canvas;
    this.pages.push({ width, height, deflated: zlibSync(this.canvas.take(), { level: 2, mem: 1 }) });
    this.y = MARGIN.top;
    this.#breaks = [];
  }

  /** Goes on in this orientation, on a new page if it differs. */
  turn(orientation: Orientation): void {
    const [width, height] = orientation === 'portrait' ? A4 : [A4[1], A4[0]];
    if (width === this.canvas.width) return;
    this.newPage();
    this.canvas = new Canvas(width, height);
  }

  /** Starts a new page unless `height` fits on this one. */
  need(height: number): void {
    if (height > this.room) this.newPage();
  }

  /** Notes that the page could end here, should `needWithCompany` have to end it early. */
  allowBreak(resume?: () => void): void {
    if (this.y > MARGIN.top) this.#breaks.push({ y: this.y, drawn: this.canvas.drawn, resume });
  }

  /** Like `need`, but a new page starts with the last lines of this one, so that what follows is not alone. */
  needWithCompany(height: number): void {
    if (height <= this.room) return;
    const [end, page] = [this.y, this.pages.length];
    const spare = this.canvas.height - MARGIN.top - MARGIN.bottom - height - AFTER_HEADING;
    const possible = this.#breaks.filter(({ y }) => end - y <= spare);
    const chosen = possible.findLast(({ y }) => end - y >= COMPANY) ?? possible[0];
    if (!chosen) return this.newPage();
    const redraw = this.canvas.cut(chosen.drawn);
    this.newPage();
    chosen.resume?.();
    const down = this.y - chosen.y;
    redraw(down);
    this.y = end + down;
    for (const bookmark of this.bookmarks) {
      if (bookmark.page === page && bookmark.y >= chosen.y)
        Object.assign(bookmark, { page: page + 1, y: bookmark.y + down });
    }
  }

  gap(height: number): void {
    if (this.y > MARGIN.top) this.y += height;
  }

  /** Takes a box as wide as the text, all on one page, to draw in with `canvas`. */
  reserve(height: number): Box {
    this.need(height);
    const box = { x: this.left, y: this.y, width: this.width, height };
    this.y += height;
    return box;
  }

  paragraph(text: Text, style?: Style): void {
    this.#flow(this.type.wrap(text, this.width, style));
    this.gap(5);
  }

  /** The document's name, and under it what it is about. */
  title(text: string, subtitle: string): void {
    this.paragraph([
      { text, size: 20, bold: true, color: COLORS.navy },
      { text: subtitle, size: 12 },
    ]);
    this.gap(5);
  }

  /** A heading of level 1 is also a bookmark. `keep` is the height that must follow on the same page. */
  heading(text: string, level: 1 | 2 = 1, keep = AFTER_HEADING): void {
    const lines = this.type.wrap(text, this.width, {
      size: level === 1 ? 13 : 10,
      bold: true,
      color: COLORS.navy,
    });
    this.gap(level === 1 ? 12 : 5);
    this.need(heightOf(lines.slice(0, 4)) + keep);
    this.allowBreak();
    if (level === 1) this.bookmarks.push({ title: text, page: this.pages.length, y: this.y });
    this.#flow(lines);
    this.gap(4);
  }

  /** A paragraph that must not be missed, on a tinted ground. */
  notice(text: Text, fill: Color = COLORS.noticeSoft): void {
    const padding = 6;
    const lines = this.type.wrap(text, this.width - 2 * padding);
    this.need(heightOf(lines.slice(0, 6)) + 2 * padding);
    for (;;) {
      const part = takeFitting(lines, this.room - 2 * padding);
      const box = this.reserve(heightOf(part) + 2 * padding);
      this.canvas.rectangle(box, { fill });
      this.canvas.text(part, box.x + padding, box.y + padding, box.width - 2 * padding);
      if (lines.length === 0) break;
      this.newPage();
    }
    this.gap(7);
  }

  #flow(lines: Line[]): void {
    for (const line of lines) {
      const { x, y, width } = this.reserve(line.height);
      this.canvas.text([line], x, y, width);
    }
  }
}

/** Removes from `lines`, and returns, the first ones that fit in `room`. */
export function takeFitting(lines: Line[], room: number): Line[] {
  const count = lines.findIndex(({ height }) => (room -= height) < -0.001);
  return lines.splice(0, count < 0 ? lines.length : count);
}
