import type { DiaryState } from '../../diary/state.ts';
import type { Blank, Block, Printout } from '../../forms/blocks.ts';
import { listBlocks } from '../../forms/print.ts';
import { rowsOf } from '../../forms/rows.ts';
import type { Form } from '../../plan/types.ts';
import { FIELD } from './fields.ts';
import { resultsOf, unknownOf } from './quality.ts';
import { carriedData } from './schema.ts';
import { periodsOf } from './shifts.ts';

/** The sheets, then the quality measures. */
export function callPrintouts(state: DiaryState, form: Form): Printout[] {
  const rows = rowsOf(state, form.id);
  const sheets = { title: form.title, source: form.source, blocks: listBlocks(state, form, rows) };
  const data = carriedData(form);
  const quality = data?.quality;
  if (!quality) return [sheets];
  const figures = periodsOf(state, rows).map((period): Block => ({
    kind: 'fields',
    title: period.title,
    rows: resultsOf(data, quality, period.rows).map(({ name, figure, parts }) => [
      name,
      [figure, ...parts].join('\n'),
    ]),
  }));
  const methods = quality.measures.flatMap(({ name, how }) => (how ? [[name, how] as [string, string]] : []));
  const blocks: Block[] = [
    ...figures,
    { kind: 'fields', title: 'Come sono contati', rows: [['Schede contate', quality.scope], ...methods] },
    { kind: 'fields', title: 'Che cosa un diario non può sapere', rows: unknownOf(quality) },
  ];
  return [sheets, { title: 'Parametri di qualità', source: quality.source, blocks }];
}

/** What only the screen fills in. On paper the reason alone marks a departure from the rules. */
const SCREEN_ONLY: string[] = [FIELD.departs, FIELD.expected, FIELD.seconds];

export const callBlanks = ({ title, fields }: Form): Blank[] => [
  { title, fields: fields.filter(({ id }) => !SCREEN_ONLY.includes(id)) },
];
