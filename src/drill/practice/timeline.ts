// When everything happens, given what the trainee has done so far. Times are seconds on the practice clock,
// and Infinity is never. Nothing depends on what comes after it, so the past stays put as the trainee acts.
import type { StepRef } from '../../plan/types.ts';
import type { Inject } from '../scenario.ts';
import { beatsOf } from './order.ts';
import type { Part, Task } from './part.ts';

/** What a simulated post takes over a step. */
const PACE = 3;
/** With no director, an inject meant to be sent by hand comes this long after the one before it. */
const HAND_DELAY = 30;
/** The least time for a step, since the trainee does not answer for the posts that came before. */
const GRACE = 45;
/** The others go on without the trainee's step once it is this overdue. */
const PATIENCE = 60;
/** When a step with no time limit is overdue. */
const UNHURRIED = 120;

/** The trainee's first mark on a step. */
export type Act = { at: number; done: boolean };

export type Timing = {
  /** When it became the post's job. */
  calledAt: number;
  /** When the message that it receives came, and from which scripted step. */
  toldAt: number;
  sender?: Task;
  deadline: number;
  /** When it was done, or when the others stop waiting for it. */
  endedAt: number;
};

export type Timeline = { injects: Map<Inject, number>; tasks: Map<Task, Timing> };

/** A simulated post is slow on purpose where the script has the trainee deal with its delay. */
const isSlow = ({ scenario, role, own }: Part, { ref }: Task): boolean =>
  scenario.injects.some(
    (inject) =>
      inject.trigger.kind === 'late' &&
      inject.trigger.step === ref &&
      (inject.to === role || own.some((task) => task.inject === inject)),
  );

export function timelineOf(part: Part, acts: Map<StepRef, Act>): Timeline {
  const injects = new Map<Inject, number>();
  const tasks = new Map<Task, Timing>();
  const byRef = new Map<StepRef, Timing>();
  const isOwn = (ref: StepRef): boolean => part.own.some((task) => task.ref === ref);

  function sentAt({ trigger }: Inject, before: Inject | undefined): number {
    if (trigger.kind === 'time') return trigger.at;
    if (trigger.kind === 'hand') return (before ? injects.get(before)! : 0) + HAND_DELAY;
    const timing = byRef.get(trigger.step);
    if (!timing) return Infinity;
    if (trigger.kind === 'after') return timing.endedAt + trigger.delay;
    const isDeclined = isOwn(trigger.step) && acts.get(trigger.step)?.done === false;
    return isDeclined || timing.endedAt > timing.deadline ? timing.deadline : Infinity;
  }

  /** The script's limit, or the plan's own if that is sooner. */
  function limitOf({ inject, step, list }: Task): number {
    const phaseStart = (): number =>
      Math.min(
        ...part.tasks
          .filter((task) => task.list === list)
          .map((task) => tasks.get(task)?.calledAt ?? Infinity),
      );
    const targets = step.parts.flatMap((each) =>
      each.kind === 'target' ? (byRef.get(each.from ?? '')?.endedAt ?? phaseStart()) + each.within : [],
    );
    return Math.min(inject?.within ? injects.get(inject)! + inject.within : Infinity, ...targets);
  }

  function timingOf(task: Task, sender: Task | undefined): Timing {
    const previous = task.previous && tasks.get(task.previous)!;
    const injectAt = task.inject ? injects.get(task.inject)! : 0;
    // The script may bring the news by a slower way than the plan's link does.
    const toldAt = sender && Math.max(injectAt, tasks.get(sender)!.endedAt);
    const calledAt = Math.max(toldAt ?? injectAt, previous?.calledAt ?? 0);
    const timing = { calledAt, toldAt: toldAt ?? calledAt, sender, deadline: Infinity, endedAt: Infinity };
    // The task's own call may be what starts its phase.
    tasks.set(task, timing);
    const deadline = Math.max(limitOf(task), calledAt + GRACE);
    const free = Math.max(calledAt, previous?.endedAt ?? 0);
    const givenUp = Math.max(free, deadline < Infinity ? deadline : calledAt + UNHURRIED) + PATIENCE;
    const endedAt = isOwn(task.ref)
      ? Math.min(givenUp, Math.max(calledAt, acts.get(task.ref)?.at ?? Infinity))
      : isSlow(part, task)
        ? givenUp
        : free + PACE;
    return { ...timing, deadline, endedAt };
  }

  for (const beat of beatsOf(part)) {
    if ('inject' in beat) {
      injects.set(beat.inject, sentAt(beat.inject, beat.before));
      continue;
    }
    const timing = timingOf(beat.task, beat.sender);
    tasks.set(beat.task, timing);
    byRef.set(beat.task.ref, timing);
  }
  return { injects, tasks };
}
