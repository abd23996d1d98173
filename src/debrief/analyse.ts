import type { Stamp } from '../diary/types.ts';
import { pausedSeconds } from '../drill/directing/run.ts';
import { alignClocks } from './clocks/align.ts';
import { judgeExercise, isPost, type DirectedExercise } from './exercise/judge.ts';
import { select, type Selection } from './files/select.ts';
import { absentOf, unopenedPhasesOf, type Absent, type UnopenedPhase } from './judge/absent.ts';
import { conductsOf, maybeMissed, stepsWith, type Conduct, type JudgedStep } from './judge/conduct.ts';
import { linksOf, type Links } from './judge/handoffs.ts';
import { milestonesOf, type Milestone } from './judge/milestones.ts';
import { StepIndex } from './judge/step-index.ts';
import { phasesOf, rowMaker, timelineOf, type PhaseChange } from './judge/timeline.ts';
import type { Choices, Clock, Row, RowOf, Source } from './types.ts';

export type Debrief = Selection &
  Links & {
    clocks: Clock[];
    timeline: Row[];
    phases: PhaseChange[];
    absent: Absent[];
    unopened: UnopenedPhase[];
    conducts: Conduct[];
    /** Steps that were due and have no mark, or were declared not done. */
    missed: JudgedStep[];
    milestones: Milestone[];
    /** There if a director or an observer kept a diary. */
    exercise?: DirectedExercise;
    rowOf: RowOf;
    stamp: (at: number) => Stamp;
  };

/** The whole debrief of one event, from verified files. */
export function analyse(sources: Source[], choices: Choices = {}): Debrief {
  const selection = select(sources, choices);
  const { logs } = selection;
  const clocks = alignClocks(logs, choices);
  const rowOf = rowMaker(clocks);
  // Ids mean something within one plan only, and a director may take in the diary of another.
  const plans = [...new Set(logs.map(({ state }) => state.header.plan.id))].map((plan) => {
    const own = logs.filter((log) => isPost(log) && log.state.header.plan.id === plan);
    const index = new StepIndex(
      own.filter(({ mistaken }) => !mistaken),
      rowOf,
    );
    const [links, conducts] = [linksOf(index), conductsOf(own, index)];
    const milestones = milestonesOf(index, [
      ...stepsWith(conducts, 'done', 'missed', 'not-done'),
      ...maybeMissed(conducts),
    ]);
    return {
      ...links,
      conducts,
      milestones,
      absent: absentOf(index, links),
      unopened: unopenedPhasesOf(index),
    };
  });
  const bySending = (a: { sent: Row }, b: { sent: Row }): number => a.sent.at - b.sent.at;
  const conducts = plans.flatMap((each) => each.conducts);
  const timeline = timelineOf(logs, rowOf);
  const exercise = judgeExercise(logs, timeline, rowOf);
  const pausedIn = (from?: Row, to?: Row): number | undefined =>
    (exercise && from && to && pausedSeconds(exercise.pauses, from.at, to.at)) || undefined;
  for (const { handoffs, milestones } of plans) {
    for (const each of handoffs) each.paused = pausedIn(each.sent, each.received);
    for (const each of milestones) each.paused = pausedIn(each.start, each.reached);
  }
  return {
    ...selection,
    clocks: clocks.clocks,
    timeline,
    exercise,
    phases: phasesOf(
      logs.filter(({ mistaken }) => !mistaken),
      rowOf,
    ),
    handoffs: plans.flatMap((each) => each.handoffs).sort((a, b) => bySending(a, b) || a.seconds - b.seconds),
    unacknowledged: plans.flatMap((each) => each.unacknowledged).sort(bySending),
    unsent: plans.flatMap((each) => each.unsent),
    unchecked: plans.flatMap((each) => each.unchecked).sort(bySending),
    absent: plans.flatMap((each) => each.absent),
    unopened: plans.flatMap((each) => each.unopened),
    conducts,
    missed: stepsWith(conducts, 'missed', 'not-done'),
    milestones: plans.flatMap((each) => each.milestones),
    rowOf,
    stamp: clocks.stamp,
  };
}
