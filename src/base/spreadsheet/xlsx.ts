import { strFromU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { LIMITS } from '../limits.ts';
import { DAY_MS, formatDate, formatElapsed, formatTime } from '../time.ts';
import { checkRowNumber, rowOf, UnreadableSheet, type Workbook } from './sheet.ts';

const NOT_XLSX = 'Il file non è una cartella di Excel leggibile. Aprilo e salvalo di nuovo come XLSX o CSV.';

/** The reader fills the whole rectangle up to the farthest cell. */
const MOST_CELLS = 10_000_000;

/** Excel stores a time with no date as a fraction of day zero, which a workbook may put in 1904. */
const DAYS_ZERO = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];

function dateText(date: Date): string {
  const stamp = { at: Math.round(date.getTime() / 1000) * 1000, offset: 0 };
  const zero = DAYS_ZERO.find((day) => stamp.at >= day && stamp.at < day + 60 * DAY_MS);
  if (zero !== undefined) return formatElapsed(stamp.at - zero);
  return stamp.at % DAY_MS === 0 ? formatDate(stamp) : `${formatDate(stamp)} ${formatTime(stamp)}`;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return dateText(cell);
  // Excel shows fifteen digits, which hides the noise of binary fractions.
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15))).replace('.', ',');
  if (typeof cell === 'boolean') return cell ? 'VERO' : 'FALSO';
  return String(cell ?? '');
}

function unpack(bytes: Uint8Array): Unzipped {
  let total = 0;
  return unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      total += originalSize;
      if (total > LIMITS.attachmentBytes)
        throw new UnreadableSheet(
          'La cartella è troppo grande. Copia le righe che servono in un file nuovo.',
        );
      return true;
    },
  });
}

/** Refuses an oversized sheet before it is parsed, and drops the rows that hold only formatting. */
function withoutEmptyCells(sheet: Uint8Array): Uint8Array {
  const xml = strFromU8(sheet)
    .replace(/<c [^<>]*(?:\/>|><\/c>)/g, '')
    .replace(/<row [^<>]*(?:\/>|><\/row>)/g, '');
  let [height, width] = [0, 0];
  for (const [, letters = '', digits] of xml.matchAll(/\sr="([A-Z]{1,3})(\d+)"/g)) {
    height = Math.max(height, Number(digits));
    width = Math.max(
      width,
      [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0),
    );
  }
  checkRowNumber(height);
  if (height * width > MOST_CELLS)
    throw new UnreadableSheet(
      'Il foglio ha celle molto lontane dalla tabella. Copia la tabella in un file nuovo.',
    );
  return new TextEncoder().encode(xml);
}

export async function readXlsx(bytes: Uint8Array): Promise<Workbook> {
  try {
    const parts = Object.entries(unpack(bytes)).map(([name, part]) => [
      name,
      /worksheets\/[^/]+\.xml$/.test(name) ? withoutEmptyCells(part) : part,
    ]);
    // Packed again without compression: the reader would inflate a large part in a worker made from a
    // blob (https://github.com/101arrowz/fflate#usage), which the Content-Security-Policy forbids.
    const stored = zipSync(Object.fromEntries(parts), { level: 0 });
    const sheets = await readXlsxFile(new Blob([stored as Uint8Array<ArrayBuffer>]));
    return {
      sheets: sheets.map(({ sheet, data }) => ({
        name: sheet,
        rows: data.flatMap((cells, index) => rowOf(index + 1, cells.map(cellText)) ?? []),
      })),
      notes: [],
    };
  } catch (cause) {
    throw cause instanceof UnreadableSheet ? cause : new UnreadableSheet(NOT_XLSX, { cause });
  }
}
