// The swimlanes as geometry, for the page and the report. Every x is a fraction of the width.
import { formatDate, formatTime } from '../../base/time.ts';
import type { Tone } from '../../plan/types.ts';
import type { Debrief } from '../analyse.ts';
import { isClockProblem, isSlow } from '../judge/handoffs.ts';
import { isWithdrawn, phaseChanges, spanOf } from '../judge/timeline.ts';
import type { Log, Row } from '../types.ts';

/** UTC milliseconds. */
export type Span = { from: number; to: number };

/** In rising order of what must not be hidden when marks fall on the same spot. */
const MARK_KINDS = ['other', 'step', 'amended', 'problem'] as const;
export type Mark = { x: number; kind: (typeof MARK_KINDS)[number]; row: Row; count: number };

export const MARK_NAMES: Record<Mark['kind'], string> = {
  step: 'Passo spuntato',
  other: 'Altra voce',
  amended: 'Corretta o registrata dopo',
  problem: 'Non eseguito',
};

export type Band = { from: number; to: number; tone: Tone; name: string; pause?: true };
export type Lane = { log: Log; bands: Band[]; marks: Mark[] };
export type Arrow = { from: [x: number, lane: number]; to: [x: number, lane: number]; flagged: boolean };
export type Chart = { lanes: Lane[]; phases: Band[]; arrows: Arrow[]; ticks: { x: number; label: string }[] };

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const STEPS = [1 / 60, 1 / 12, 1 / 6, 1 / 2, 1, 2, 5, 10, 15, 30, 60, 120, 360, 720].map((count) =>
  Math.round(count * MINUTE),
);

export function wholeSpan(debrief: Debrief): Span {
  const [first, last] = spanOf(debrief)!;
  return { from: first.at, to: Math.max(last.at, first.at + 1000) };
}

function markKind(row: Row): Mark['kind'] {
  const { entry, log } = row;
  if (entry.kind === 'step' && entry.status === 'not-done' && !isWithdrawn(row)) return 'problem';
  if (entry.happened || log.state.corrections.has(entry.seq)) return 'amended';
  return entry.kind === 'step' ? 'step' : 'other';
}

/** Round times on the wall clock, at most `most` of them. */
function ticksOf({ stamp }: Debrief, { from, to }: Span, most: number): { at: number; label: string }[] {
  const step = STEPS.find((each) => (to - from) / each <= most) ?? Math.ceil((to - from) / most / DAY) * DAY;
  const zone = stamp(from).offset * MINUTE;
  const ticks = [];
  for (let at = Math.ceil((from + zone) / step) * step - zone; at <= to; at += step) {
    const time = formatTime(stamp(at)).slice(0, step < MINUTE ? 8 : 5);
    ticks.push({ at, label: step >= DAY || time === '00:00' ? formatDate(stamp(at)).slice(0, 5) : time });
  }
  return ticks;
}

/** Marks closer than 1/`spots` of the width become one, so the chart's size does not grow with the diaries. */
export function chartOf(
  debrief: Debrief,
  span: Span,
  { spots = 160, ticks = 7, logs = debrief.logs } = {},
): Chart {
  const place = (at: number): number => (at - span.from) / (span.to - span.from);
  const inside = ({ at }: Row): boolean => at >= span.from && at <= span.to;
  const bandsOf = (changes: Debrief['phases'], end: number): Band[] =>
    changes
      .map(({ row, list }, index) => ({
        from: Math.max(0, place(row.at)),
        to: Math.min(1, place(changes[index + 1]?.row.at ?? end)),
        tone: list.tone,
        name: list.phaseName,
      }))
      .filter(({ from, to }) => to > from);

  const pauseBands = (log: Log, end: number): Band[] =>
    (debrief.exercise?.pauses ?? [])
      .filter(({ from }) => from.log === log)
      .map(({ from, to }): Band => ({
        from: Math.max(0, place(from.at)),
        to: Math.min(1, place(to?.at ?? end)),
        tone: 'neutral',
        name: 'Pausa',
        pause: true,
      }))
      .filter(({ from, to }) => to > from);

  const marks = new Map(logs.map((log) => [log, new Map<number, Mark>()]));
  for (const row of debrief.timeline) {
    const lane = inside(row) && marks.get(row.log);
    if (!lane) continue;
    const [x, kind] = [place(row.at), markKind(row)];
    const spot = Math.round(x * spots);
    const known = lane.get(spot);
    const hides = !known || MARK_KINDS.indexOf(kind) > MARK_KINDS.indexOf(known.kind);
    lane.set(spot, { ...(hides ? { x, kind, row } : known), count: (known?.count ?? 0) + 1 });
  }

  const point = (row: Row): Arrow['from'] => [place(row.at), logs.indexOf(row.log)];
  return {
    lanes: logs.map((log) => {
      const end = debrief.rowOf(log, log.state.closed ?? log.state.entries.at(-1)!).at;
      return {
        log,
        bands: [...bandsOf(phaseChanges(log, debrief.rowOf), end), ...pauseBands(log, end)],
        marks: [...marks.get(log)!.values()],
      };
    }),
    phases: bandsOf(debrief.phases, span.to),
    arrows: debrief.handoffs
      .filter(({ sent, received }) => [sent, received].every((row) => inside(row) && marks.has(row.log)))
      .map((each) => ({
        from: point(each.sent),
        to: point(each.received),
        flagged: isSlow(each) || isClockProblem(each),
      })),
    ticks: ticksOf(debrief, span, ticks).map(({ at, label }) => ({ x: place(at), label })),
  };
}

export type Window = Span & { name: string; closeUp?: boolean };

/** The whole event, each phase, and the first minutes of a long phase, where the alerts are. */
export function windowsOf(debrief: Debrief): Window[] {
  const whole = wholeSpan(debrief);
  const opening = 10 * MINUTE;
  const phases = debrief.phases.flatMap(({ row, list }, index, all) => {
    const [from, to] = [row.at, all[index + 1]?.row.at ?? whole.to];
    return [
      ...(all.length > 1 && to > from ? [{ name: list.phaseName, from, to }] : []),
      ...(to - from > 2 * opening
        ? [{ name: `${list.phaseName}, primi 10 minuti`, from, to: from + opening, closeUp: true }]
        : []),
    ];
  });
  return [{ name: "Tutto l'evento", ...whole }, ...phases];
}
