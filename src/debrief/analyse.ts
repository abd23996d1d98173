import { LIMITS } from '../diary/limits.ts';
import type { Stamp } from '../diary/types.ts';
import { alignClocks } from './clocks.ts';
import { conductsOf, stepsWith, type Conduct, type JudgedStep } from './conduct.ts';
import { absentOf, linksOf, type Absent, type Links } from './handoffs.ts';
import { milestonesOf, type Milestone } from './milestones.ts';
import { select, type Selection } from './select.ts';
import { Ticks } from './ticks.ts';
import { phasesOf, rowMaker, timelineOf, type PhaseChange } from './timeline.ts';
import type { Choices, Clock, Row, RowOf, Source } from './types.ts';

export type Debrief = Selection &
  Links & {
    clocks: Clock[];
    timeline: Row[];
    phases: PhaseChange[];
    absent: Absent[];
    conducts: Conduct[];
    /** Steps that were due and have no mark, or were declared not done. */
    missed: JudgedStep[];
    milestones: Milestone[];
    rowOf: RowOf;
    stamp: (at: number) => Stamp;
  };

/** Why a debrief cannot take this many files, or undefined. */
export const tooManyFiles = (count: number): string | undefined =>
  count > LIMITS.debriefFiles
    ? `Sarebbero ${count} file e un debriefing ne accetta al massimo ${LIMITS.debriefFiles}. Scegli solo l'ultima esportazione di ogni postazione.`
    : undefined;

/** The whole debrief of one event, from verified files. */
export function analyse(sources: Source[], choices: Choices = {}): Debrief {
  const selection = select(sources, choices);
  const { logs } = selection;
  const clocks = alignClocks(logs, choices);
  const rowOf = rowMaker(clocks);
  // Ids mean something within one plan only, and a director may take in the diary of another.
  const plans = [...new Set(logs.map(({ state }) => state.header.plan.id))].map((plan) => {
    const ticks = new Ticks(
      logs.filter(({ state }) => state.header.plan.id === plan),
      rowOf,
    );
    const [links, conducts] = [linksOf(ticks), conductsOf(ticks)];
    const milestones = milestonesOf(ticks, stepsWith(conducts, 'done', 'missed', 'not-done'));
    return { ...links, conducts, milestones, absent: absentOf(ticks, links) };
  });
  const bySending = (a: { sent: Row }, b: { sent: Row }): number => a.sent.at - b.sent.at;
  const conducts = plans.flatMap((each) => each.conducts);
  return {
    ...selection,
    clocks: clocks.clocks,
    timeline: timelineOf(logs, rowOf),
    phases: phasesOf(logs, rowOf),
    handoffs: plans.flatMap((each) => each.handoffs).sort((a, b) => bySending(a, b) || a.seconds - b.seconds),
    unacknowledged: plans.flatMap((each) => each.unacknowledged).sort(bySending),
    unsent: plans.flatMap((each) => each.unsent),
    unchecked: plans.flatMap((each) => each.unchecked).sort(bySending),
    absent: plans.flatMap((each) => each.absent),
    conducts,
    missed: stepsWith(conducts, 'missed', 'not-done'),
    milestones: plans.flatMap((each) => each.milestones),
    rowOf,
    stamp: clocks.stamp,
  };
}
