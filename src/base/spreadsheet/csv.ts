import Papa from 'papaparse';
import { decodeText } from '../decode-text.ts';
import { rowOf, UnreadableSheet, type SheetRow, type Workbook } from './sheet.ts';

const SEPARATORS = [';', '\t', ',', '|'];
const SAMPLE_ROWS = 50;

/** Excel's plain "CSV" is in the system's code page, which in Italy is Windows-1252. */
function decode(bytes: Uint8Array): { text: string; notes: string[] } {
  const unicode = decodeText(bytes);
  if (unicode !== null) return { text: unicode, notes: [] };
  // Mostly UTF-8 with a damaged byte: any code page would garble every accent.
  const lenient = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => lenient.match(pattern)?.length ?? 0;
  if (count(/[\u0080-\ufffc]/g) > count(/\ufffd/g)) {
    const line = lenient.slice(0, lenient.indexOf('\ufffd')).split('\n').length;
    throw new UnreadableSheet(
      `Riga ${line}: un carattere non è leggibile. Salva di nuovo il file come «CSV UTF-8» o XLSX.`,
    );
  }
  return {
    text: new TextDecoder('windows-1252').decode(bytes).replace(/\r\n?/g, '\n'),
    notes: [
      'Il file è stato letto con la codifica di Excel per Windows. Se le lettere accentate sono sbagliate, salvalo come «CSV UTF-8» o XLSX.',
    ],
  };
}

/**
 * The separator that gives the most cells in rows of one width. Papa Parse's own guess averages over the
 * rows, so a title above the header, or commas in Italian prose, mislead it.
 */
function separatorOf(text: string): string {
  const score = (delimiter: string): number => {
    const rows = Papa.parse<string[]>(text, { delimiter, newline: '\n', preview: SAMPLE_ROWS }).data;
    const widths = rows.map(({ length }) => length);
    return Math.max(
      0,
      ...widths.map((width) => (width - 1) * widths.filter((each) => each === width).length ** 2),
    );
  };
  return SEPARATORS.toSorted((a, b) => score(b) - score(a))[0]!;
}

export function readCsv(bytes: Uint8Array): Workbook {
  const { text: whole, notes } = decode(bytes);
  if (whole.includes('\0') || whole.startsWith('%PDF'))
    throw new UnreadableSheet('Il file non è un foglio di calcolo. Scegli un file CSV o XLSX.');
  // Excel obeys a first line such as "sep=;" and does not show it.
  const [declaration = '', declared] = /^"?sep=(.)"?\n/i.exec(whole) ?? [];
  const text = whole.slice(declaration.length);
  const rows: SheetRow[] = [];
  let number = 0;
  Papa.parse<string[]>(text, {
    delimiter: declared ?? separatorOf(text),
    newline: '\n',
    step({ data, errors }) {
      number++;
      if (errors.length > 0)
        throw new UnreadableSheet(
          `Riga ${number}: le virgolette non si chiudono dove finisce la cella. Correggile, o salva di nuovo il file da Excel.`,
        );
      const row = rowOf(number, data);
      if (row) rows.push(row);
    },
  });
  return { sheets: [{ rows }], notes };
}
