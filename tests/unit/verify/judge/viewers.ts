// Five programs that we did not write, each asked what it finds in a PDF.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { chromium, type Page } from '@playwright/test';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { launchOptions } from '../../../browser/support/chromium.ts';

/** A page in shades of grey, one byte to a pixel, from the top left. */
export type Picture = { width: number; height: number; pixels: Uint8Array };

/** `words` is whatever else must not change: the title, or the attachments. */
export type View = { pages: Picture[]; words: string };

export type ViewerName = 'poppler' | 'MuPDF' | 'pdf.js' | 'Chromium' | 'qpdf';

/** Enough for one changed digit to alter a dozen pixels. */
const DPI = 54;
const PATIENCE = 30_000;

function grey(rgba: Uint8ClampedArray, width: number, height: number): Picture {
  const pixels = new Uint8Array(width * height);
  for (let at = 0; at < pixels.length; at++)
    pixels[at] = (rgba[4 * at] + rgba[4 * at + 1] + rgba[4 * at + 2]) / 3;
  return { width, height, pixels };
}

function run(cwd: string, line: string) {
  const [tool, ...args] = line.split(' ');
  const { stdout, error } = spawnSync(tool, args, {
    cwd,
    encoding: 'latin1',
    timeout: PATIENCE,
    maxBuffer: 2 ** 26,
  });
  if (error) throw error;
  return stdout;
}

/** The pictures that a tool wrote as `prefix-1.pgm`, `prefix-2.pgm` and so on. */
function readPictures(folder: string, prefix: string): Picture[] {
  const names = readdirSync(folder).filter((name) => name.startsWith(prefix));
  return names.sort().map((name) => {
    const file = readFileSync(join(folder, name));
    const [width, height] = file.toString('latin1', 3, 30).split(/\s/).map(Number);
    return { width, height, pixels: file.subarray(-width * height) };
  });
}

function poppler(folder: string): View {
  run(folder, `pdftoppm -gray -r ${DPI} in.pdf poppler`);
  return {
    pages: readPictures(folder, 'poppler'),
    words: String(/^Title:.*/m.exec(run(folder, 'pdfinfo in.pdf'))),
  };
}

function mupdf(folder: string): View {
  run(folder, `mutool draw -q -r ${DPI} -o mupdf-%d.pgm in.pdf`);
  return { pages: readPictures(folder, 'mupdf'), words: '' };
}

function qpdf(folder: string): View {
  const names = run(folder, 'qpdf --list-attachments in.pdf').replace(/ -> .*/g, '');
  return { pages: [], words: names + run(folder, 'qpdf --show-attachment=diario.json in.pdf') };
}

async function pdfjs(bytes: Uint8Array): Promise<View> {
  const standardFontDataUrl = 'node_modules/pdfjs-dist/standard_fonts/';
  const task = getDocument({ data: new Uint8Array(bytes), verbosity: 0, standardFontDataUrl });
  try {
    const document = await task.promise;
    const pages = [];
    for (let number = 1; number <= document.numPages; number++) {
      const page = await document.getPage(number);
      const viewport = page.getViewport({ scale: DPI / 72 });
      const [width, height] = [Math.ceil(viewport.width), Math.ceil(viewport.height)];
      const canvas = createCanvas(width, height);
      await page.render({ canvas: canvas as never, viewport }).promise;
      pages.push(grey(canvas.getContext('2d').getImageData(0, 0, width, height).data, width, height));
    }
    // Firefox's window takes the title from the XMP first.
    const { info, metadata } = await document.getMetadata();
    return { pages, words: metadata?.get('dc:title') || (info as { Title: string }).Title };
  } catch (error) {
    return { pages: [], words: String(error) };
  } finally {
    await task.destroy();
  }
}

type Rectangle = { x: number; y: number; width: number; height: number };

/** Chromium's viewer has no public interface. These are members of PdfViewerElement, in its pdf_viewer.ts. */
type ViewerElement = Element & {
  loadState_: string;
  title_: string;
  viewport_: { pageDimensions_: unknown[]; getPageScreenRect(index: number): Rectangle };
};

function readViewer() {
  const viewer = document.querySelector<ViewerElement>('pdf-viewer');
  if (!viewer || viewer.loadState_ === 'loading') return undefined;
  const { title_: title, viewport_: viewport } = viewer;
  return { title, places: viewport.pageDimensions_.map((_, index) => viewport.getPageScreenRect(index)) };
}

async function chromiumViewer(page: Page, folder: string): Promise<View> {
  await page.goto(`${pathToFileURL(join(folder, 'in.pdf'))}#toolbar=0&zoom=${(100 * DPI) / 96}`);
  let last: Buffer | undefined;
  for (const start = Date.now(); Date.now() - start < PATIENCE; await page.waitForTimeout(100)) {
    const frame = page.frames().find((each) => each.url().startsWith('chrome-extension:'));
    const loaded = await frame?.evaluate(readViewer).catch(() => undefined);
    if (!loaded) continue;
    const shot = await page.screenshot();
    const isStill = last?.equals(shot);
    last = shot;
    if (!isStill) continue;
    const image = await loadImage(shot);
    const context = createCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const pages = loaded.places.map((place) => {
      const [x, y, width, height] = [place.x, place.y, place.width, place.height].map(Math.round);
      return grey(context.getImageData(x, y, width, height).data, width, height);
    });
    // It paints one page after another, and every page of a diary has dark text and white paper.
    const isPainted = ({ pixels }: Picture) => pixels.includes(255) && pixels.some((shade) => shade < 128);
    if (pages.every(isPainted) || Date.now() - start > PATIENCE / 3) return { pages, words: loaded.title };
  }
  throw new Error("Chromium's viewer showed nothing. If it has changed, correct `ViewerElement`.");
}

export async function openViewers() {
  const browser = await chromium.launch(launchOptions);
  const page = await browser.newPage({ viewport: { width: 480, height: 1300 } });
  async function look(bytes: Uint8Array): Promise<Record<ViewerName, View>> {
    const folder = mkdtempSync(join(tmpdir(), 'diario-judge-'));
    try {
      writeFileSync(join(folder, 'in.pdf'), bytes);
      return {
        poppler: poppler(folder),
        MuPDF: mupdf(folder),
        qpdf: qpdf(folder),
        'pdf.js': await pdfjs(bytes),
        Chromium: await chromiumViewer(page, folder),
      };
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
  return { look, close: () => browser.close() };
}
