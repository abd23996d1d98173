/**
 * A spreadsheet runs a cell that starts with one of these, even after blanks and inside quotes. The
 * same holds after a comma, tab or line end if the file is opened with another separator.
 */
const FORMULA = /(?<=^|[,;\t\r\n])(?=(?:(?![\t\r\n])[\s\p{C}"])*[=+\-@＝＋－＠])/gu;

export function csvCell(value: string | number = ''): string {
  const text = String(value)
    .replace(FORMULA, "'")
    .replace(/^(?=[\t\r\n])/, "'");
  return /[";\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A table that Italian Excel opens with a double click: UTF-8 with a mark, semicolons, CRLF. */
export const writeCsv = (rows: (string | number | undefined)[][]): string =>
  `\ufeff${rows.map((cells) => `${cells.map((cell) => csvCell(cell)).join(';')}\r\n`).join('')}`;
