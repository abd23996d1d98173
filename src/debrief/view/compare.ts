import type { Debrief } from '../analyse.ts';
import { countsOf, stepsWith } from '../judge/conduct.ts';
import { isClockProblem, isSlow } from '../judge/handoffs.ts';
import { usesUnverified } from '../judge/timeline.ts';
import { OUTCOME_NAMES } from '../wording/steps.ts';
import { UNVERIFIED } from '../wording/timings.ts';

/** One measure in two events. It is undefined in the one that lacks it. Lower is better throughout. */
export type Pair<T> = { name: string; detail?: string; values: [T | undefined, T | undefined] };

export type Comparison = {
  counts: Pair<number>[];
  /** In seconds. */
  milestones: Pair<number>[];
  handoffs: Pair<number>[];
  /** The outcome, in words, of each step that either event missed. */
  steps: Pair<string>[];
};

type Measure<T> = { key: string; name: string; detail?: string; value: T };

function pairs<T>(
  events: [Debrief, Debrief],
  measure: (debrief: Debrief) => Measure<T>[],
): (Pair<T> & { key: string })[] {
  const found = new Map<string, Pair<T> & { key: string }>();
  for (const [side, debrief] of events.entries()) {
    for (const { value, ...about } of measure(debrief)) {
      const pair = found.get(about.key) ?? { ...about, values: [undefined, undefined] };
      pair.values[side] ??= value;
      found.set(about.key, pair);
    }
  }
  return [...found.values()];
}

function counts({ missed, unacknowledged, handoffs, absent, conducts }: Debrief): Measure<number>[] {
  const total = (name: 'outOfOrder' | 'late'): number =>
    conducts.reduce((sum, each) => sum + countsOf(each)[name], 0);
  return Object.entries({
    'Passi omessi o non eseguiti': missed.length,
    'Avvisi senza conferma': unacknowledged.length,
    'Passaggi lenti': handoffs.filter(isSlow).length,
    'Passi fuori ordine': total('outOfOrder'),
    'Voci registrate dopo': total('late'),
    'Postazioni senza diario': absent.length,
  }).map(([name, value]) => ({ key: name, name, value }));
}

const marked = (detail: string, unverified: boolean): string =>
  unverified ? `${detail} ${UNVERIFIED}` : detail;

/** Two events of one plan, matched by step id, which outlives a revision. */
export function compare(...events: [Debrief, Debrief]): Comparison {
  const missed = new Set(events.flatMap((debrief) => debrief.missed.map(({ ref }) => ref)));
  return {
    counts: pairs(events, counts),
    milestones: pairs(events, ({ milestones }) =>
      milestones.flatMap(({ step, target, seconds, verdict, start, reached }) => {
        if (seconds === undefined || verdict === 'clock') return [];
        const detail = marked(step.log.label, usesUnverified(start, reached));
        return [
          {
            key: `${step.ref}/${step.step.parts.filter(({ kind }) => kind === 'target').indexOf(target)}`,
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
        .map(({ from, to, phaseName, seconds, sent, received }) => ({
          key: `${from.ref.split('#')[0]} ${to.ref}`,
          name: `Da ${sent.log.label} a ${received.log.label}`,
          detail: `${phaseName}: ${to.text}`,
          value: seconds,
        })),
    ),
    steps: pairs(events, (debrief) =>
      [
        ...debrief.missed,
        ...stepsWith(debrief.conducts, 'done', 'not-applicable', 'overtaken', 'conditional'),
      ]
        .filter(({ ref }) => missed.has(ref))
        .map(({ ref, log, list, step, outcome }) => ({
          key: ref,
          name: log.label,
          detail: `${list.phaseName}: ${step.text}`,
          value: OUTCOME_NAMES[outcome],
        })),
    ),
  };
}
