// The same stay in a phase twice over: once idle, and once with the first step done.
import { headerFor, moveTo, snapshotOf } from '../../../../src/diary/opening.ts';
import { Recorder } from '../../../../src/diary/recorder.ts';
import type { Diary } from '../../../../src/diary/types.ts';
import type { PlanData } from '../../../../src/plan/types.ts';
import { after, dataOf } from '../../support/diaries.ts';
import { idsOf, listOf, type List } from './drill.ts';
import type { Debriefer } from './judge.ts';

/** The post stays `seconds` in `list`, then moves to the `next` phase or closes its diary. */
export type Visit = { plan: PlanData; list: List; seconds: number; next?: string };

export function everyVisit(): Visit[] {
  return ['pea', 'comunale', 'sar', 'nue112', 'bottone-rosso'].map(dataOf).flatMap((plan) =>
    plan.checklists
      .filter(({ steps }) => steps.length > 0)
      .flatMap((list) => {
        const others = plan.phases.filter(
          ({ id }) => id !== list.phase && listOf(plan, list.role, id, list.variant),
        );
        return [undefined, ...others.map(({ id }) => id)].flatMap((next) =>
          [30, 120, 121, 3600].map((seconds) => ({ plan, list, seconds, next })),
        );
      }),
  );
}

function diaryOfVisit({ plan, list, seconds, next }: Visit, idle: boolean): Diary {
  const { role, phase, variant, steps } = list;
  const event = { id: 'simulata', name: 'Simulata', shared: true };
  const recorder = new Recorder(
    headerFor(plan, role, { id: 'diario', mode: 'esercitazione', event }),
    'Operatore',
    after(0),
  );
  recorder.add(moveTo(snapshotOf(plan, role, phase, variant)!), after(0));
  const [option] = idsOf(steps[0], 'option');
  if (!idle) recorder.add({ kind: 'step', phase, step: steps[0].id, status: 'done', option }, after(10));
  if (next) recorder.add(moveTo(snapshotOf(plan, role, next, variant)!), after(seconds));
  recorder.add({ kind: 'close', openSteps: [] }, after(seconds + 1));
  return recorder.diary;
}

/** The visits in which idleness scored better than the first step, or a long idle stay scored clean. */
export function rewardedIdleness(debriefer: Debriefer, visits: Visit[]): string[] {
  return visits.flatMap((visit) => {
    const { plan, list, seconds, next } = visit;
    const [idle, working] = [true, false].map((isIdle) => {
      const { missed, milestones } = debriefer([diaryOfVisit(visit, isIdle)]);
      const unmet = milestones.filter(({ verdict }) => verdict === 'not-reached');
      return [...missed, ...unmet].filter(({ phase }) => phase === list.phase).length;
    });
    const due = seconds > 120 ? list.steps.filter(({ conditional }) => !conditional).length : 0;
    return idle < working || idle < due
      ? [
          `${plan.id}/${list.phase}/${list.role}, ${seconds} s, then ${next}: ${idle} idle, ${working} working`,
        ]
      : [];
  });
}
