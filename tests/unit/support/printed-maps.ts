// Measures a printed map as a person with a ruler would: from poppler's rendering and the numbers on the page.
import { execFileSync } from 'node:child_process';
import { judge } from './pdf.ts';

const MILLIMETRES_IN_A_POINT = 25.4 / 72;
const DPI = 72;

/** Each word's box and centre, in millimetres from the top left corner. */
export function wordsOn(bytes: Uint8Array, page = 1) {
  const html = judge(bytes).run('pdftotext', '-bbox', '-f', `${page}`, '-l', `${page}`, 'in.pdf', '-').stdout;
  const paper = /<page width="(.*?)" height="(.*?)"/.exec(html)!.slice(1);
  const words = [...html.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)].map(
    (match) => {
      const [left, top, right, bottom] = match
        .slice(1, 5)
        .map((each) => Number(each) * MILLIMETRES_IN_A_POINT);
      return { text: match[5], left, top, right, bottom, x: (left + right) / 2, y: (top + bottom) / 2 };
    },
  );
  return { paper: paper.map((each) => Math.round(Number(each) * MILLIMETRES_IN_A_POINT)), words };
}

export function measureMap(bytes: Uint8Array, page = 1) {
  const { paper, words } = wordsOn(bytes, page);
  // A grid line runs through the middle of its number and the letter after it.
  const gridLabels = (digits: number, letter: string) =>
    words.flatMap((word, index) => {
      const next = words[index + 1];
      if (!new RegExp(`^\\d{${digits}}00$`).test(word.text) || next?.text !== letter) return [];
      const isGridLabel =
        letter === 'N' ? word.bottom - word.top > word.right - word.left : words[index - 1]?.text !== '33S';
      const [x, y] =
        letter === 'E' ? [(word.left + next.right) / 2, word.y] : [word.x, (word.bottom + next.top) / 2];
      return isGridLabel ? [{ metres: Number(word.text), x, y }] : [];
    });
  const [eastings, northings] = [gridLabels(4, 'E'), gridLabels(5, 'N')];
  const [left, right] = [Math.min(...northings.map(({ x }) => x)), Math.max(...northings.map(({ x }) => x))];
  const [top, bottom] = [Math.min(...eastings.map(({ y }) => y)), Math.max(...eastings.map(({ y }) => y))];

  const options = ['-r', `${DPI}`, '-f', `${page}`, '-l', `${page}`, '-'];
  const image = execFileSync('pdftoppm', options, { input: bytes, maxBuffer: 2 ** 26 });
  const [head, width, height] = /^P6\s(\d+) (\d+)\s255\s/.exec(image.toString('latin1', 0, 30))!;
  /** The box, in millimetres, of the pixels on the map that pass a test. */
  function boxOf(isWanted: (red: number, green: number, blue: number) => boolean) {
    const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    for (let pixel = 0; pixel < Number(width) * Number(height); pixel++) {
      const at = head.length + 3 * pixel;
      if (!isWanted(image[at], image[at + 1], image[at + 2])) continue;
      const x = (((pixel % Number(width)) + 0.5) * 25.4) / DPI;
      const y = ((Math.floor(pixel / Number(width)) + 0.5) * 25.4) / DPI;
      if (x < left || x > right || y < top || y > bottom) continue;
      [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x)];
      [box.top, box.bottom] = [Math.min(box.top, y), Math.max(box.bottom, y)];
    }
    return box;
  }

  const stated = words.findIndex(({ text }) => /^1:[\d.]+$/.test(text));
  const below = words
    .filter(({ y, x }) => y > words[stated].bottom && x > words[stated - 1].left - 2)
    .sort((a, b) => a.y - b.y || a.x - b.x);
  const [zero, length, unit] = below;
  return {
    paper,
    scale: Number(words[stated].text.replace(/^1:|\./g, '')),
    bar: {
      millimetres: (length.left + unit.right) / 2 - zero.x,
      metres: Number(length.text.replace(',', '.')) * (unit.text === 'km' ? 1000 : 1),
    },
    eastings,
    northings,
    boxOf,
  };
}
