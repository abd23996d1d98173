import type { Debrief } from '../../debrief/analyse.ts';
import { citations, type Finding } from '../../debrief/findings.ts';
import { isWithdrawn } from '../../debrief/judge/timeline.ts';
import { debriefJson } from '../../debrief/output/json.ts';
import { filesSection, resultSections, type Section } from '../../debrief/output/sections.ts';
import { windowsOf } from '../../debrief/view/chart.ts';
import { answersOf, claimText } from '../../debrief/wording/answers.ts';
import { cautions } from '../../debrief/wording/cautions.ts';
import { describeRow } from '../../debrief/wording/entries.ts';
import { eventName, headerOfDebrief } from '../../debrief/wording/event.ts';
import { hasPersonalData } from '../../diary/chain.ts';
import { MODE_NAMES } from '../../diary/describe.ts';
import { formatDate, formatIso, formatStamp, formatTime, formatZone } from '../../base/time.ts';
import type { Stamp } from '../../diary/types.ts';
import type { Signer } from '../../signature/signer.ts';
import { COLORS } from '../colors.ts';
import { fitColumns } from '../columns.ts';
import { finishPdf } from '../finish.ts';
import type { Fonts } from '../font.ts';
import { Layout } from '../layout.ts';
import { fields, table, type Row } from '../table.ts';
import type { Paragraph } from '../text.ts';
import { chartHeight, printChart } from './chart.ts';
import { printObjectives } from './objectives.ts';

export type ReportOptions = {
  findings: Finding[];
  /** Without one the PDF is marked as unsigned. */
  signer: Signer | undefined;
  fonts: Fonts;
  now: Stamp;
  onProgress?: (fraction: number) => void;
};

const SHORT_CELL = 16;
const SMALL = { size: 7.5, color: COLORS.muted };
const small = (text: string): Paragraph => ({ text, ...SMALL });

/** A cell's first line is its point, and the rest explain it. */
const cell = (text: string): Paragraph[] =>
  text.split('\n').map((line, index) => (index === 0 ? line : small(line)));

function printSection(layout: Layout, { title, notes, columns, rows, empty }: Section): void {
  layout.heading(title, 1, rows.length > 0 ? undefined : 20);
  for (const note of notes) layout.paragraph(note, SMALL);
  if (rows.length === 0) return layout.paragraph(empty ?? '');
  const fitted = fitColumns(
    layout.type,
    columns,
    // A short cell, such as a duration, is measured as one word, so that it gets a line of its own.
    rows.map(({ cells }) =>
      cells.map((text) => (text.length <= SHORT_CELL ? text.replaceAll(' ', '_') : text)),
    ),
    layout.width,
  );
  table(
    layout,
    fitted ?? columns.map((each) => ({ title: each })),
    rows.map(({ cells, flagged }) => ({
      cells: cells.map(cell),
      fill: flagged ? COLORS.warningSoft : undefined,
    })),
  );
}

/** Down the page and not across it, so that a hash stays on one line and can be copied. */
function printFiles(layout: Layout, debrief: Debrief): void {
  const { columns, rows } = filesSection(debrief);
  layout.heading('File esaminati');
  const bands = rows.flatMap(({ cells: [file = '', ...rest], flagged }): Row[] => [
    { band: cell(file), fill: flagged ? COLORS.warningSoft : undefined },
    ...rest.flatMap((text, index) => (text ? [[columns[index + 1]!, text]] : [])),
  ]);
  table(layout, [{ width: 50, color: COLORS.muted }, {}], bands, 8);
}

function printFindings(layout: Layout, debrief: Debrief, findings: Finding[]): void {
  layout.heading('Non conformità e azioni correttive', 1, findings.length > 0 ? undefined : 20);
  if (findings.length === 0) return layout.paragraph('Nessuna registrata.');
  table(
    layout,
    [
      { title: 'N.', width: 26, bold: true },
      { title: 'Non conformità', width: 220 },
      { title: 'Azione correttiva' },
      { title: 'Responsabile', width: 80 },
      { title: 'Scadenza', width: 56 },
    ],
    findings.map(({ text, entries, action, owner, due }, index) => [
      String(index + 1),
      [text, ...citations(debrief, entries).map(small)],
      action,
      owner,
      due,
    ]),
  );
}

function* timelineRows({ timeline }: Debrief, onProgress: ReportOptions['onProgress']): Generator<Row> {
  let day = '';
  for (const [index, row] of timeline.entries()) {
    if (index % 500 === 0) onProgress?.((0.8 * index) / timeline.length);
    const before = day;
    day = `${formatDate(row)} (${formatZone(row)})`;
    if (day !== before) yield { band: day };
    const { label, text, lines, remarks } = describeRow(row);
    yield {
      fill: row.log.unverified
        ? COLORS.dangerSoft
        : row.entry.kind === 'checklist'
          ? COLORS.accentSoft
          : undefined,
      cells: [
        formatTime(row),
        row.log.label,
        String(row.entry.seq),
        isWithdrawn(row) ? 'Annullata' : label,
        [
          text,
          ...lines.map(small),
          ...remarks.map((remark) => ({ text: remark, size: 7.5, color: COLORS.warning })),
        ],
      ],
    };
  }
}

/** A debrief as a signed PDF/A-3b, with `debriefing.json` attached. It holds personal data only if the debrief does. */
export async function exportReport(
  debrief: Debrief,
  { findings, signer, fonts, now, onProgress }: ReportOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const { mode, plan } = headerOfDebrief(debrief);
  const personal = debrief.logs.some(({ state }) => hasPersonalData(state.entries));
  const layout = new Layout(fonts, {
    title: `Rapporto di debriefing · ${formatDate(debrief.timeline[0]!)}`,
    subject: eventName(debrief),
    mode,
    flags: [
      ...(debrief.logs.some((log) => log.unverified) ? ['Include dati non verificati'] : []),
      ...(personal ? ['Contiene dati personali'] : []),
    ],
    footer: `Rapporto creato il ${formatStamp(now)}`,
  });

  layout.title('Rapporto di debriefing', eventName(debrief));
  fields(
    layout,
    [
      ['Tipo', MODE_NAMES[mode]],
      ['Piano', `${plan.title} (${plan.version})`],
      ...answersOf(debrief).map(({ question, claims }): [string, Paragraph[]] => [
        question,
        claims.flatMap((claim) => [
          { text: claimText(claim), bold: true },
          ...(claim.details.length > 0 ? [claim.details.join(' · ')] : []),
        ]),
      ]),
    ],
    150,
  );
  if (cautions(debrief).length > 0) layout.notice(cautions(debrief));

  layout.heading('Andamento', 1, chartHeight(debrief));
  const [whole, ...others] = windowsOf(debrief);
  for (const window of [whole!, ...others.filter(({ closeUp }) => closeUp)])
    printChart(layout, debrief, window);
  if (debrief.exercise) printObjectives(layout, debrief.exercise);
  printFindings(layout, debrief, findings);
  for (const section of resultSections(debrief)) printSection(layout, section);
  printFiles(layout, debrief);

  layout.heading('Cronologia');
  const columns = [
    { title: 'Ora', width: 46, bold: true },
    { title: 'Postazione', width: 76 },
    { title: 'N.', width: 34, color: COLORS.muted },
    { title: 'Tipo', width: 76 },
    { title: 'Voce' },
  ];
  table(layout, columns, timelineRows(debrief, onProgress));

  const json = {
    format: 'diario-di-sala-debriefing',
    version: 1,
    created: formatIso(now),
    personal,
    findings,
    ...debriefJson(debrief),
  };
  const attachment = { name: 'debriefing.json', description: 'I risultati del debriefing', json };
  return finishPdf(layout, { attachment, signer, now });
}
