// A shift's workbook, with the four sheets of Procedura TAS, § 1.3.2 d.
import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import { MODE_NAMES } from '../../../diary/describe.ts';
import { formatMinute } from '../../../forms/blocks.ts';
import { fieldText, type Team } from '../fold.ts';
import { rescuerCells, shiftFigures, shiftSortieRows, shiftTitle, TABLES } from '../print.ts';
import { sectorName } from '../sectors.ts';
import type { ShiftSummary } from '../shifts.ts';
import { searchTitle, type SearchRecord } from './search-record.ts';

const NOT_OFFICIAL = 'Non è il Gestionale ufficiale: è ricostruito dai fogli che la procedura TAS descrive.';
const COLUMN_WIDTH = { least: 12, most: 60 };
/** Excel refuses a longer cell. */
const CELL_CHARACTERS = 32_767;

type Table = { sheet: string; columns: string[]; rows: string[][] };

/** The type is stated, so "=1+1" stays what was typed and a phone number keeps its zero. */
const text = (value: string): Exclude<Cell, string | number | boolean | Date | null | undefined> => ({
  type: String,
  format: '@',
  value: value.slice(0, CELL_CHARACTERS),
  alignVertical: 'top',
});

function isInShift(team: Team, { shift, end, sorties }: ShiftSummary): boolean {
  const ended = team.active ? undefined : (team.successor?.time ?? team.row.entries.at(-1));
  const existed =
    team.time.at < (end?.at ?? Infinity) && (ended?.at ?? Infinity) >= (shift?.time.at ?? -Infinity);
  return existed || sorties.some((sortie) => sortie.team === team);
}

function tablesOf({ state, register }: SearchRecord, summary: ShiftSummary): Table[] {
  const members = register.teams
    .filter((team) => isInShift(team, summary))
    .flatMap((team) =>
      team.members.map((member) => [
        team.name,
        member.name,
        fieldText(member, 'nome'),
        member === team.leader ? 'Responsabile' : 'Componente',
        fieldText(team.leader, 'ente'),
        sectorName(team.sector),
        fieldText(team, 'materiale'),
        formatMinute(state, team.time),
      ]),
    );
  return [
    {
      sheet: 'ELENCO SOCCORRITORI',
      columns: TABLES.rescuers.columns,
      rows: summary.rescuers.map((rescuer) => rescuerCells(state, rescuer)),
    },
    {
      sheet: 'COMPOSIZIONE SQUADRE',
      columns: ['Squadra', 'N°', 'Cognome e nome', 'Ruolo', 'ENTE_SAR', 'Settore', 'Materiale', 'Formata il'],
      rows: members,
    },
    {
      sheet: 'RIEPILOGO SQUADRE',
      columns: TABLES.sorties.columns,
      rows: shiftSortieRows(state, summary),
    },
    { sheet: 'RIEPILOGO TURNO', columns: ['Voce', 'Valore'], rows: shiftFigures(state, summary) },
  ];
}

export async function shiftWorkbook(record: SearchRecord, summary: ShiftSummary): Promise<Uint8Array> {
  const marking = [
    MODE_NAMES[record.state.header.mode].toUpperCase(),
    searchTitle(record),
    summary.shift?.name ?? shiftTitle(summary),
    ...(record.personal ? [] : ['Copia senza dati personali']),
  ].join(' · ');
  const sheets = tablesOf(record, summary).map(({ sheet, columns, rows }) => ({
    sheet,
    orientation: 'landscape' as const,
    stickyRowsCount: 3,
    columns: columns.map((title, index) => {
      const longest = rows.reduce((most, row) => Math.max(most, row[index]!.length), title.length);
      return { width: Math.min(Math.max(longest + 3, COLUMN_WIDTH.least), COLUMN_WIDTH.most) };
    }),
    data: [
      [{ ...text(marking), fontWeight: 'bold' as const }],
      [text(NOT_OFFICIAL)],
      columns.map((title) => ({ ...text(title), fontWeight: 'bold' as const, backgroundColor: '#e3edf8' })),
      ...rows.map((row) => row.map((value) => ({ ...text(value), wrap: true }))),
    ],
  }));
  return new Uint8Array(await (await writeXlsxFile(sheets).toBlob()).arrayBuffer());
}
