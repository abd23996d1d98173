// The quality measures. They read no personal field, so a copy without personal data gives the same figures.
import { formatDuration } from '../../base/time.ts';
import { parseNumber } from '../../base/typed-values.ts';
import { valueOf, type Row } from '../../forms/rows.ts';
import { FIELD } from './fields.ts';
import { recipientNamed } from './sheet-routing.ts';
import type { Measure, Quality, RouterData } from './types.ts';

/** `figure` is the measure itself, and `parts` break it down. */
export type Result = { figure: string; parts: string[] };
type Counter = (rows: Row[], quality: Quality, data: RouterData) => Result;

const NO_TIMES: Result = { figure: 'nessun tempo registrato', parts: [] };

/** How many there are, and how many of each, most frequent first. */
function tally(labels: string[]): Result {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  const parts = [...counts].sort((one, other) => other[1] - one[1]).map((pair) => pair.join(': '));
  return { figure: String(labels.length), parts };
}

const timed = (rows: Row[]): { row: Row; seconds: number }[] =>
  rows.flatMap((row) => {
    const seconds = parseNumber(valueOf(row, FIELD.seconds));
    return seconds !== undefined && seconds >= 0 ? [{ row, seconds }] : [];
  });

const COUNTERS: Record<NonNullable<Measure['count']>, Counter> = {
  categories: (rows) =>
    tally(
      rows.map(
        (row) =>
          [FIELD.category, FIELD.special, FIELD.improper].map((id) => valueOf(row, id)).find(Boolean) ??
          'Evento non individuato',
      ),
    ),
  languages: (rows, { ownLanguage }) =>
    tally(
      rows
        .map((row) => valueOf(row, FIELD.language).toLowerCase().replace(/\s+/g, ' '))
        .filter(
          (language) => /\p{L}/u.test(language) && !['no', ownLanguage.toLowerCase()].includes(language),
        ),
    ),
  'false-calls': (rows, { falseCalls }) =>
    tally(rows.map((row) => valueOf(row, FIELD.improper)).filter((kind) => falseCalls.includes(kind))),
  transfers(rows, _, data) {
    const sent = rows.filter((row) => {
      const recipient = recipientNamed(data, valueOf(row, FIELD.recipient));
      return recipient?.psap2 && ['', recipient.closure].includes(valueOf(row, FIELD.closure));
    });
    const recipientOf = (row: Row): string => valueOf(row, FIELD.recipient);
    const parts = [...new Set(sent.map(recipientOf))].sort().map((name) => {
      const seats = sent.filter((row) => recipientOf(row) === name).map((row) => valueOf(row, FIELD.seat));
      const bySeat = tally(seats.map((seat) => seat || 'sede non indicata')).parts.join(', ');
      return `${name}: ${seats.length}${seats.some(Boolean) ? ` (${bySeat})` : ''}`;
    });
    return { figure: String(sent.length), parts };
  },
  handling(rows) {
    const times = timed(rows);
    if (times.length === 0) return NO_TIMES;
    const mean = times.reduce((sum, { seconds }) => sum + seconds, 0) / times.length;
    return {
      figure: `trattazione media ${formatDuration(mean)}`,
      parts: [`Schede con un tempo: ${times.length} su ${rows.length}`],
    };
  },
  longest(rows) {
    const [longest] = timed(rows).sort((one, other) => other.seconds - one.seconds);
    if (!longest) return NO_TIMES;
    return {
      figure: `trattazione massima ${formatDuration(longest.seconds)}`,
      parts: [`Scheda ${longest.row.ordinal}`],
    };
  },
};

/** The measures that a diary can know, wholly or in part, over `rows`. */
export const resultsOf = (data: RouterData, quality: Quality, rows: Row[]): (Measure & Result)[] =>
  quality.measures.flatMap((measure) =>
    measure.count ? [{ ...measure, ...COUNTERS[measure.count](rows, quality, data) }] : [],
  );

/** Each measure that a diary cannot know, wholly or in part, and why. */
export const unknownOf = ({ measures }: Quality): [name: string, why: string][] =>
  measures.flatMap(({ name, count, missing }) =>
    missing ? [[count ? `${name} (in parte)` : name, missing] as [string, string]] : [],
  );
