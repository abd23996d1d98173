import { LIMITS } from '../limits.ts';
import { formatNumber } from '../typed-values.ts';

/** `number` is the one that a spreadsheet shows. Cells are trimmed text, spelt as Italian Excel shows them. */
export type SheetRow = { number: number; cells: string[] };

/** Rows with nothing in them are left out. */
export type Sheet = { name?: string; rows: SheetRow[] };

/** `notes` tell the user what had to be assumed. */
export type Workbook = { sheets: Sheet[]; notes: string[] };

/** A file that cannot be read as a table. The message is for the user. */
export class UnreadableSheet extends Error {}

export function checkRowNumber(number: number): void {
  if (number > LIMITS.spreadsheetRows)
    throw new UnreadableSheet(
      `Il foglio supera il limite di ${formatNumber(LIMITS.spreadsheetRows)} righe. Togli quelle che non servono, o dividilo.`,
    );
}

const tidy = (cell: string): string =>
  cell
    .normalize()
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00a0\u202f]/g, ' ')
    .replace(/[\u200b\ufeff]/g, '')
    .trim();

/** Undefined for a row with nothing in it. */
export function rowOf(number: number, written: string[]): SheetRow | undefined {
  const cells = written.map(tidy);
  if (!cells.some(Boolean)) return undefined;
  checkRowNumber(number);
  return { number, cells };
}
