import type { Color } from './colors.ts';
import { SIGN_CODES } from './font.ts';
import type { Line } from './text.ts';

export type Box = { x: number; y: number; width: number; height: number };
export type Point = [x: number, y: number];
export type Paint = {
  fill?: Color;
  stroke?: Color;
  thickness?: number;
  /** True for short dashes, or the lengths of the dashes and gaps. */
  dashed?: boolean | number[];
  /** Rounds a line's corners and ends. A dash of no length is then a dot. */
  round?: boolean;
};

const number = (value: number): number => Math.round(value * 100) / 100;

const components = new Map<Color, string>();

function rgb(color: Color): string {
  if (!components.has(color)) {
    const parts = [1, 3, 5].map((at) => (parseInt(color.slice(at, at + 2), 16) / 255).toFixed(3));
    components.set(color, parts.join(' '));
  }
  return components.get(color)!;
}

/**
 * Something to draw on, in points from its top left corner. It writes PDF operators as text, which
 * is several times as fast as building pdf-lib's operator objects.
 */
export class Canvas {
  readonly width: number;
  readonly height: number;
  #operators = '';

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
  }

  /** Draws lines downwards from `y`, aligned within `width`. */
  text(lines: Line[], x: number, y: number, width = 0): void {
    let before: Line | undefined;
    let operators = '';
    // Each move is from the start of the line before, so the same few numbers recur and compress well.
    let [penX, penY] = [0, this.height];
    for (const line of lines) {
      const { codes, size, bold, color, align, height } = line;
      const font = bold ? 'B' : 'R';
      if (size !== before?.size || bold !== before.bold) operators += `/${font} ${size} Tf `;
      if (color !== before?.color) operators += `${rgb(color)} rg `;
      const indent = align === 'left' ? 0 : (width - line.width) / (align === 'center' ? 2 : 1);
      const right = number(x + indent - penX);
      const up = number(penY - y - size);
      const shown = codes.replace(SIGN_CODES, (signs) => `)Tj/S ${size} Tf(${signs})Tj/${font} ${size} Tf(`);
      operators += `${right} ${up} Td(${shown})Tj\n`;
      penX += right;
      penY -= up;
      y += height;
      before = line;
    }
    if (operators) this.#operators += `BT ${operators}ET\n`;
  }

  rectangle({ x, y, width, height }: Box, paint: Paint): void {
    this.#paint(`${this.#point([x, y + height])} ${number(width)} ${number(height)} re`, paint);
  }

  /** Straight segments through `points`. With a fill it is a polygon. */
  path(points: Point[], paint: Paint): void {
    this.#paint(this.#subpaths([points], paint.fill ? ' h' : ''), paint);
  }

  /** Lines that do not join one another. */
  lines(parts: Point[][], paint: Omit<Paint, 'fill'>): void {
    if (parts.length > 0) this.#paint(this.#subpaths(parts, ''), paint);
  }

  /** An area. A ring inside another is a hole. */
  area(rings: Point[][], paint: Paint): void {
    this.#paint(this.#subpaths(rings, ' h'), paint, '*');
  }

  /** Keeps only the part of what `draw` draws that falls in an area. */
  clipped(rings: Point[][], draw: () => void): void {
    this.#within(`${this.#subpaths(rings, ' h')} W* n`, draw);
  }

  /** Gives what `draw` draws a quarter turn about a point, so that text reads upwards. */
  turned([x, y]: Point, draw: () => void): void {
    const up = this.height - y;
    this.#within(`0 1 -1 0 ${number(x + up)} ${number(up - x)} cm`, draw);
  }

  /** Draws under a graphics state that the page's resources name. */
  withState(name: string, draw: () => void): void {
    this.#within(`/${name} gs`, draw);
  }

  /** Fills a box with an image that the page's resources name. */
  image(name: string, { x, y, width, height }: Box): void {
    this.#operators += `q ${number(width)} 0 0 ${number(height)} ${this.#point([x, y + height])} cm /${name} Do Q\n`;
  }

  circle([x, y]: Point, radius: number, paint: Paint): void {
    // The distance of a Bézier control point that best fits a quarter of a circle.
    const k = 0.5523;
    const at = (dx: number, dy: number): string => this.#point([x + dx * radius, y + dy * radius]);
    const quarters = [
      [at(1, k), at(k, 1), at(0, 1)],
      [at(-k, 1), at(-1, k), at(-1, 0)],
      [at(-1, -k), at(-k, -1), at(0, -1)],
      [at(k, -1), at(1, -k), at(1, 0)],
    ];
    this.#paint(`${at(1, 0)} m ${quarters.map((curve) => `${curve.join(' ')} c`).join(' ')} h`, paint);
  }

  /** Marks what has been drawn so far, for `cut`. */
  get drawn(): number {
    return this.#operators.length;
  }

  /** Takes back all that was drawn after a mark. The result draws it again, `down` points lower. */
  cut(mark: number): (down: number) => void {
    const operators = this.#operators.slice(mark);
    this.#operators = this.#operators.slice(0, mark);
    return (down) => void (this.#operators += `q 1 0 0 1 0 ${number(-down)} cm\n${operators}Q\n`);
  }

  /** The content stream so far. The canvas is empty afterwards. */
  take(): Uint8Array {
    const bytes = new TextEncoder().encode(this.#operators);
    this.#operators = '';
    return bytes;
  }

  #point([x, y]: Point): string {
    return `${number(x)} ${number(this.height - y)}`;
  }

  #subpaths(parts: Point[][], end: string): string {
    const subpath = (points: Point[]): string =>
      points.map((point, index) => `${this.#point(point)} ${index ? 'l' : 'm'}`).join(' ') + end;
    return parts.map(subpath).join(' ');
  }

  #within(setting: string, draw: () => void): void {
    this.#operators += `q ${setting}\n`;
    draw();
    this.#operators += 'Q\n';
  }

  #paint(path: string, { fill, stroke, thickness = 0.5, dashed, round }: Paint, fillRule = ''): void {
    const filling = fill ? `${rgb(fill)} rg ` : '';
    const dashes = dashed ? `[${(dashed === true ? [2, 2] : dashed).map(number).join(' ')}] 0 d ` : '';
    const stroking = stroke ? `${rgb(stroke)} RG ${thickness} w ${dashes}${round ? '1 J 1 j ' : ''}` : '';
    const operator = fill ? (stroke ? 'B' : 'f') + fillRule : stroke ? 'S' : 'n';
    this.#operators += `q ${filling}${stroking}${path} ${operator} Q\n`;
  }
}
