import type { DirectedExercise, JudgedInject } from '../../debrief/exercise/judge.ts';
import {
  EXERCISE_CAVEAT,
  injectAccount,
  objectiveSummary,
  objectiveTitle,
  OBSERVATION_COLUMNS,
  observationCells,
  RESPONSE_COLUMNS,
} from '../../debrief/exercise/wording.ts';
import { COLORS } from '../colors.ts';
import type { Layout } from '../layout.ts';
import { table, type Column, type Row } from '../table.ts';
import type { Paragraph } from '../text.ts';

const small = (text: string): Paragraph => ({ text, size: 7.5, bold: false, color: COLORS.muted });

const columnsOf = (titles: string[], widths: (number | undefined)[]): Column[] =>
  titles.map((title, index) => ({ title, width: widths[index] }));

function injectRows(judged: JudgedInject): Row[] {
  const { title, text, verdict, facts, lines } = injectAccount(judged);
  return [
    { band: [title, { text: `«${text}»`, bold: false }, small(facts.join(' ')), `Esito: ${verdict}`] },
    ...lines.map(({ post, expected, real, notes, delay, flagged }) => ({
      cells: [post, expected, [real, ...notes.map(small)], delay],
      fill: flagged ? COLORS.warningSoft : undefined,
    })),
  ];
}

export function printObjectives(layout: Layout, { objectives }: DirectedExercise): void {
  layout.heading('Obiettivo per obiettivo', 1, 160);
  layout.paragraph(small(EXERCISE_CAVEAT));
  for (const [index, result] of objectives.entries()) {
    const { injects, observations } = result;
    layout.heading(objectiveTitle(result, index), 2, injects.length > 0 ? 140 : 50);
    layout.paragraph(objectiveSummary(result), { size: 8.5 });
    if (injects.length > 0)
      table(layout, columnsOf(RESPONSE_COLUMNS, [76, undefined, 165, 70]), injects.flatMap(injectRows));
    if (observations.length > 0)
      table(
        layout,
        columnsOf(OBSERVATION_COLUMNS, [50, 76, 76, undefined, 90]),
        observations.map(observationCells),
      );
  }
}
