// Finds a table in a workbook by its column titles, wherever it starts and in whatever order they come.
import { UnreadableSheet, type Sheet, type SheetRow, type Workbook } from './sheet.ts';

/** For each column, the titles that it may have. The first is the one that messages use. */
export type Titles<K extends string> = Record<K, readonly string[]>;

export type TableRow<K extends string> = {
  number: number;
  cells: Record<K, string>;
  /** Text beyond the last title, as when a separator inside a cell has split it. */
  overflow?: string;
};

export type Table<K extends string> = {
  /** The title that each column present has in the file. */
  titles: Partial<Record<K, string>>;
  rows: TableRow<K>[];
  /** What stands above the header. */
  preamble: string[];
  notes: string[];
};

const HEADER_WITHIN = 50;

/** Without case, accents, spaces or punctuation, so that "VV.F." is "vvf". */
export const looseKey = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();

type Header<K> = { sheet: Sheet; row: SheetRow; keys: (K | undefined)[] };

function headersOf<K extends string>({ sheets }: Workbook, titles: Titles<K>): Header<K>[] {
  const known = new Map(
    (Object.keys(titles) as K[]).flatMap((key) =>
      titles[key].map((title) => [looseKey(title), key] as const),
    ),
  );
  // A title may carry a hint, as in "Entro (minuti)".
  const keyOf = (cell: string): K | undefined => known.get(looseKey(cell.replace(/\([^()]*\)$/, '')));
  return sheets.flatMap((sheet) =>
    sheet.rows.slice(0, HEADER_WITHIN).map((row) => ({ sheet, row, keys: row.cells.map(keyOf) })),
  );
}

const quoted = (titles: string[]): string => titles.map((title) => `«${title}»`).join(', ');

/** Throws an UnreadableSheet unless some row has every `required` title. */
export function findTable<K extends string>(
  workbook: Workbook,
  titles: Titles<K>,
  required: NoInfer<K>[],
): Table<K> {
  const missingIn = ({ keys }: Header<K>): K[] => required.filter((key) => !keys.includes(key));
  const headers = headersOf(workbook, titles).sort((a, b) => missingIn(a).length - missingIn(b).length);
  const [header] = headers;
  const named = (keys: K[]): string => quoted(keys.map((key) => titles[key][0]!));
  if (!header || missingIn(header).length === required.length)
    throw new UnreadableSheet(
      `Manca la riga di intestazione. Aggiungine una con le colonne ${named(required)}.`,
    );
  const { sheet, row, keys } = header;
  if (missingIn(header).length > 0)
    throw new UnreadableSheet(
      `Riga ${row.number}: nell'intestazione manca ${named(missingIn(header))}. Aggiungi la colonna, o correggine il titolo.`,
    );
  const twice = keys.find((key, index) => key && keys.indexOf(key) < index);
  if (twice)
    throw new UnreadableSheet(
      `Riga ${row.number}: le colonne ${quoted(row.cells.filter((_, index) => keys[index] === twice))} dicono la stessa cosa. Tienine una, o cambia titolo all'altra.`,
    );

  const all = Object.keys(titles) as K[];
  const cellsOf = ({ cells }: SheetRow): Record<K, string> =>
    Object.fromEntries(all.map((key) => [key, cells[keys.indexOf(key)] ?? ''])) as Record<K, string>;
  const width = row.cells.findLastIndex(Boolean) + 1;
  const isHeaderAgain = ({ cells }: SheetRow): boolean =>
    row.cells.every((title, index) => title === (cells[index] ?? ''));
  const ignored = row.cells.filter((title, index) => title && !keys[index]);
  const hasRival = headers.some((other) => other.sheet !== sheet && missingIn(other).length === 0);
  return {
    titles: Object.fromEntries(
      keys.flatMap((key, index) => (key ? [[key, row.cells[index]]] : [])),
    ) as Table<K>['titles'],
    rows: sheet.rows
      .filter((each) => each.number > row.number && !isHeaderAgain(each))
      .map((each) => ({
        number: each.number,
        cells: cellsOf(each),
        overflow: each.cells.slice(width).find(Boolean),
      })),
    preamble: sheet.rows
      .filter(({ number }) => number < row.number)
      .map(({ cells }) => cells.filter(Boolean).join(' ')),
    notes: [
      ...workbook.notes,
      ...(hasRival ? [`Più fogli hanno la tabella: è stato letto solo «${sheet.name}».`] : []),
      ...(ignored.length > 0 ? [`Colonne non lette: ${quoted(ignored)}.`] : []),
    ],
  };
}
