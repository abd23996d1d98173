import { readSpreadsheet } from '../../../base/spreadsheet/read.ts';
import { UnreadableSheet } from '../../../base/spreadsheet/sheet.ts';
import { findTable } from '../../../base/spreadsheet/table.ts';
import { formatNumber } from '../../../base/typed-values.ts';
import type { DispatchData } from '../data.ts';
import { RosterBuilder } from './builder.ts';
import { checkRosterSize, MADE_UP, REQUIRED, TITLES } from './columns.ts';
import type { Roster } from './types.ts';

const PROBLEMS_SHOWN = 10;

/** Reads a CSV or XLSX roster whole, or rejects with an UnreadableSheet that has a line for each row to fix. */
export async function readRoster(bytes: Uint8Array, data: DispatchData): Promise<Roster> {
  checkRosterSize(bytes.length);
  const table = findTable(await readSpreadsheet(bytes), TITLES, REQUIRED);
  if (table.rows.length === 0)
    throw new UnreadableSheet(
      "Sotto l'intestazione non c'è nessuna riga. Aggiungine una per ogni persona di ogni squadra.",
    );
  const builder = new RosterBuilder(data);
  // One mistake copied down a column is told once, at its first row.
  const problems = new Map<string, { row: number; more: number }>();
  for (const row of table.rows) {
    const problem = builder.add(row);
    const known = problem && problems.get(problem);
    if (known) known.more++;
    else if (problem) problems.set(problem, { row: row.number, more: 0 });
  }
  if (problems.size > 0) {
    const lines = [...problems].slice(0, PROBLEMS_SHOWN).map(([problem, { row, more }]) => {
      const others = more === 1 ? " (e un'altra)" : ` (e altre ${formatNumber(more)})`;
      return `Riga ${row}${more > 0 ? others : ''}: ${problem}`;
    });
    if (problems.size > PROBLEMS_SHOWN)
      lines.push(`Altri errori: ${formatNumber(problems.size - PROBLEMS_SHOWN)}.`);
    throw new UnreadableSheet(lines.join('\n'));
  }
  const roster = builder.finish();
  return {
    ...roster,
    madeUp: table.preamble.some((line) => line.toLowerCase().includes(MADE_UP.toLowerCase())),
    notes: [...table.notes, ...roster.notes],
  };
}
