import { withoutItem } from '../../plan/refs.ts';
import type { Debrief } from '../analyse.ts';
import { postOf } from '../files/branches.ts';
import { stepsWith } from '../judge/conduct.ts';
import { isUncertain } from '../judge/doubts.ts';
import { isClockProblem, isSlow } from '../judge/handoffs.ts';
import { usesUnverified } from '../judge/timeline.ts';
import type { Log } from '../types.ts';
import { OUTCOME_NAMES } from '../wording/steps.ts';
import { UNVERIFIED } from '../wording/timings.ts';

/** One measure in two events. It is undefined in the one that lacks it. Lower is better throughout. */
export type Pair<T> = {
  name: string;
  detail?: string;
  values: [T | undefined, T | undefined];
  uncertain: [boolean, boolean];
};

export type Comparison = {
  counts: Pair<number>[];
  /** In seconds. */
  milestones: Pair<number>[];
  handoffs: Pair<number>[];
  /** The outcome, in words, of each step that either event missed. */
  steps: Pair<string>[];
};

type Measure<T> = { key: string; name: string; detail?: string; value: T; uncertain: boolean };

function pairs<T>(
  events: [Debrief, Debrief],
  measure: (debrief: Debrief) => Measure<T>[],
): (Pair<T> & { key: string })[] {
  const found = new Map<string, Pair<T> & { key: string }>();
  for (const [side, debrief] of events.entries()) {
    for (const { value, uncertain, ...about } of measure(debrief)) {
      const pair = found.get(about.key) ?? {
        ...about,
        values: [undefined, undefined],
        uncertain: [false, false],
      };
      if (pair.values[side] === undefined) [pair.values[side], pair.uncertain[side]] = [value, uncertain];
      found.set(about.key, pair);
    }
  }
  return [...found.values()];
}

function counts(debrief: Debrief): Measure<number>[] {
  const { missed, unacknowledged, handoffs, absent, unopened, conducts } = debrief;
  const misplaced = stepsWith(conducts, 'done').filter(({ outOfOrder }) => outOfOrder);
  const count = (name: string, items: unknown[], uncertain = false): Measure<number> => ({
    key: name,
    name,
    value: items.length,
    uncertain,
  });
  return [
    count('Passi omessi o non eseguiti', missed, missed.some(isUncertain)),
    count('Avvisi senza conferma', unacknowledged, unacknowledged.some(isUncertain)),
    count('Passaggi lenti', handoffs.filter(isSlow), handoffs.some(isUncertain)),
    count('Passi fuori ordine', misplaced, misplaced.some(isUncertain)),
    count(
      'Voci registrate dopo',
      conducts.flatMap(({ late }) => late),
    ),
    count('Checklist previste e mai aperte', unopened, unopened.some(isUncertain)),
    count('Postazioni senza diario', absent),
  ];
}

/** Among the posts of one role, the first to open its diary is matched with the other event's first. */
function holdersOf(events: Debrief[]): (log: Log) => number {
  const places = events.flatMap(({ logs }) =>
    logs.map((log): [Log, number] => {
      const posts = new Set(logs.filter(({ role, mistaken }) => role === log.role && !mistaken).map(postOf));
      return [log, [...posts].indexOf(postOf(log))];
    }),
  );
  const byLog = new Map(places);
  return (log) => byLog.get(log)!;
}

const marked = (detail: string, unverified: boolean): string =>
  unverified ? `${detail} ${UNVERIFIED}` : detail;

/** Two events of one plan, matched by step id, which outlives a revision. */
export function compare(...events: [Debrief, Debrief]): Comparison {
  const holderOf = holdersOf(events);
  const missed = new Set(events.flatMap((debrief) => debrief.missed.map(({ ref }) => ref)));
  return {
    counts: pairs(events, counts),
    milestones: pairs(events, ({ milestones }) =>
      milestones.flatMap(({ step, target, seconds, verdict, start, reached, doubts }) => {
        if (seconds === undefined || verdict === 'clock') return [];
        const detail = marked(step.log.label, usesUnverified(start, reached));
        return [
          {
            uncertain: doubts.length > 0,
            key: `${holderOf(step.log)}/${step.ref}/${step.step.parts.filter(({ kind }) => kind === 'target').indexOf(target)}`,
            name: target.text,
            detail,
            value: seconds,
          },
        ];
      }),
    ),
    handoffs: pairs(events, ({ handoffs }) =>
      handoffs
        .filter((each) => !isClockProblem(each))
        .map(({ from, to, phaseName, seconds, sent, received, doubts }) => ({
          key: `${withoutItem(from.ref)} ${to.ref} ${holderOf(sent.log)} ${holderOf(received.log)}`,
          uncertain: doubts.length > 0,
          name: `Da ${sent.log.label} a ${received.log.label}`,
          detail: `${phaseName}: ${to.text}`,
          value: seconds,
        })),
    ),
    steps: pairs(events, (debrief) =>
      [
        ...debrief.missed,
        ...stepsWith(debrief.conducts, 'done', 'not-applicable', 'overtaken', 'conditional', 'ruled-out'),
      ]
        .filter(({ ref }) => missed.has(ref))
        .map(({ ref, log, list, step, outcome, doubts }) => ({
          key: `${ref} ${holderOf(log)}`,
          uncertain: outcome !== 'done' && doubts.length > 0,
          name: log.label,
          detail: `${list.phaseName}: ${step.text}`,
          value: OUTCOME_NAMES[outcome],
        })),
    ),
  };
}
