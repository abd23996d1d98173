import { MODE_NAMES } from '../../diary/describe.ts';
import { formatDate, formatTime, formatZone } from '../../base/time.ts';
import type { Debrief } from '../analyse.ts';
import { answersOf, claimText } from '../wording/answers.ts';
import { cautions } from '../wording/cautions.ts';
import { rowText } from '../wording/entries.ts';
import { eventName, headerOfDebrief } from '../wording/event.ts';
import { exerciseText } from './exercise.ts';
import { filesSection, resultSections, type Section } from './sections.ts';

/** A diary's text must not move the cursor, reverse a line or pass for another entry. */
export const oneLine = (text: string): string =>
  text.replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]+/gu, ' ');

const heading = (title: string): string[] => ['', title.toUpperCase()];

function sectionLines({ title, notes, columns, rows, empty }: Section): string[] {
  const body = rows.flatMap(({ cells: [first = '', ...rest], flagged }) => {
    const fields = rest.flatMap((cell, index) =>
      cell ? [`${columns[index + 1]}: ${cell.replaceAll('\n', ' · ')}`] : [],
    );
    const lead = `${flagged ? '!' : '-'} ${first.replaceAll('\n', ' · ')}`;
    const brief = rest.every((cell) => cell.length < 45);
    return brief ? [[lead, ...fields].join(' | ')] : [lead, ...fields.map((field) => `    ${field}`)];
  });
  return [...heading(title), ...notes, ...(rows.length > 0 ? body : [empty ?? ''])];
}

function timelineLines({ timeline, logs }: Debrief): string[] {
  const width = Math.max(...logs.map(({ label }) => label.length));
  let day = '';
  return timeline.flatMap((row) => {
    const before = day;
    day = `${formatDate(row)} (${formatZone(row)})`;
    return [
      ...(day === before ? [] : [day]),
      `${formatTime(row)}  ${row.log.label.padEnd(width)}  ${rowText(row)}`,
    ];
  });
}

/** The debrief for a terminal. */
export function debriefText(debrief: Debrief): string {
  const header = debrief.logs.length > 0 && headerOfDebrief(debrief);
  const answers = answersOf(debrief).flatMap(({ question, claims }) =>
    claims.flatMap((claim, index) => [
      `${index === 0 ? question : ' '.repeat(question.length)} ${claimText(claim)}`,
      ...claim.details.map((detail) => `    ${detail}`),
    ]),
  );
  const lines = header
    ? [
        `DEBRIEFING: ${eventName(debrief)}`,
        `${MODE_NAMES[header.mode]} · ${header.plan.title} (${header.plan.version})`,
        '',
        ...answers,
        ...cautions(debrief).flatMap((caution, index) => (index === 0 ? ['', caution] : [caution])),
        ...(debrief.exercise ? exerciseText(debrief.exercise) : []),
        ...[filesSection(debrief), ...resultSections(debrief)].flatMap(sectionLines),
        ...heading('Cronologia'),
        ...timelineLines(debrief),
      ]
    : ['Nessun diario utilizzabile.', ...sectionLines(filesSection(debrief))];
  return `${lines.map(oneLine).join('\n')}\n`;
}
