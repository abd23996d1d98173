import type { DiaryState } from '../../diary/state.ts';
import { castOf } from '../../drill/directing/commands.ts';
import { runOfDiary } from '../../drill/directing/run.ts';
import {
  cueText,
  expectedLines,
  expectedTitle,
  injectRoute,
  objectiveLabel,
} from '../../drill/directing/wording.ts';
import { COLORS } from '../colors.ts';
import type { Layout } from '../layout.ts';
import { table } from '../table.ts';
import type { Paragraph } from '../text.ts';

const STATUS_NAMES = { waiting: 'Non consegnato', delivered: 'Consegnato', skipped: 'Saltato' };

const small = (text: string): Paragraph => ({ text, size: 7.5, color: COLORS.muted });

/** The objectives of a director's or an observer's diary, and the script that a director's carries. */
export function printScript(layout: Layout, state: DiaryState): void {
  const cast = castOf(state);
  const { script, injects } = runOfDiary(state);
  if (cast.objectives.length > 0) {
    layout.heading('Obiettivi', 1, 20);
    layout.paragraph(cast.objectives.map(({ text }, index) => `${index + 1}. ${text}`));
  }
  if (!script || injects.length === 0) return;
  layout.heading(`Copione: ${script.name}`);
  if (script.briefing) layout.paragraph(script.briefing);
  table(
    layout,
    [
      { title: 'N.', width: 28, bold: true },
      { title: 'Quando', width: 90 },
      { title: 'Messaggio' },
      { title: 'Che cosa aspettarsi' },
      { title: 'Esito', width: 66 },
    ],
    injects.map(({ inject, number, status, settled }) => {
      const expected = expectedLines(cast, inject);
      return [
        String(number),
        cueText(cast, inject),
        [
          inject.text,
          small(
            [injectRoute(cast, inject), objectiveLabel(cast, inject.objective)].filter(Boolean).join(' · '),
          ),
        ],
        expected.length > 0 ? [expectedTitle(inject), ...expected.map(small)] : '',
        [STATUS_NAMES[status], ...(settled ? [small(`Voce n. ${settled.entry.seq}`)] : [])],
      ];
    }),
  );
}
