// Where a simulation stands. It is all worked out from the diary, so a reload loses nothing.
import { randomId } from '../../diary/chain.ts';
import { applicabilityOf } from '../../diary/conditions.ts';
import { headerFor, moveTo } from '../../diary/opening.ts';
import type { Input } from '../../diary/recorder.ts';
import { keyOf, type DiaryState } from '../../diary/state.ts';
import { progressOf } from '../../diary/steps.ts';
import type { Header, Snapshot } from '../../diary/types.ts';
import type { StepRef } from '../../plan/types.ts';
import { readClock, type PracticeClock } from './clock.ts';
import { nameOf, replyCues, storyCues, type Cue } from './cues.ts';
import { phasesOf, type Part, type Task } from './part.ts';
import { timelineOf, type Act, type Timeline } from './timeline.ts';

const SOON = 10;

export type Situation = {
  clock: PracticeClock;
  timeline: Timeline;
  /** The messages that have arrived and are not in the diary yet. */
  arrivals: Input[];
  /** The trainee's tasks that have been called for so far, the oldest first. */
  called: Task[];
  /** Those of them that are still to do. */
  pending: Task[];
  /** Jumps to the next thing that concerns the trainee. With none, the story is over. */
  skip?: Input;
};

/** How a simulation's diary begins. */
export function openingOf(part: Part, guided: boolean): { header: Header; snapshot: Snapshot } {
  const { plan, scenario, role, own, listOf } = part;
  const id = randomId();
  const event = { id, name: `Simulazione: ${scenario.name}`, shared: false };
  const header = headerFor(plan, role, { id, mode: 'simulazione', event });
  const lists = [...phasesOf(scenario), ...plan.phases.map((phase) => phase.id)].map((phase) =>
    listOf(phase, role),
  );
  const snapshot = (lists[0]?.involved ? lists[0] : own[0]?.list) ?? lists.find(Boolean);
  if (!snapshot) throw new Error('Questo ruolo non ha una checklist nel piano. Scegline un altro.');
  return { header: { ...header, practice: { scenario: scenario.id, guided } }, snapshot };
}

/** Unticking does not call back what was sent, so the first mark is the one that the others act on. */
function actsOf({ own }: Part, state: DiaryState, times: number[]): Map<StepRef, Act> {
  const acts = new Map<StepRef, Act>();
  for (const { ref, list, step } of own) {
    const entries = state.byStep.get(keyOf({ phase: list.phase, step: step.id })) ?? [];
    const whole = entries.filter((entry) => entry.kind === 'step').find(({ item }) => !item);
    const mark = whole ?? progressOf(state, list.phase, step).mark;
    if (mark) acts.set(ref, { at: times[mark.seq - 1]!, done: mark.status === 'done' });
  }
  return acts;
}

/** Where a skip lands. What other posts tell each other arrives on the way, and so does news that work soon follows. */
function nextStop(part: Part, ahead: Cue[], calls: number[]): number {
  const message = (ahead.find(({ to }) => to === nameOf(part, part.role)) ?? ahead.at(-1))?.at ?? Infinity;
  const call = Math.min(...calls);
  return call <= message + SOON ? call : message;
}

export function situationOf(part: Part, state: DiaryState, now: number): Situation {
  const clock = readClock(state, now);
  const acts = actsOf(part, state, clock.times);
  const timeline = timelineOf(part, acts);
  const calledAt = (task: Task): number => timeline.tasks.get(task)?.calledAt ?? Infinity;
  const called = part.own
    .filter((task) => calledAt(task) <= clock.now)
    .sort((a, b) => calledAt(a) - calledAt(b));
  // From memory there is no checklist on which to take back the choice that ruled a step out.
  const isSetAside = ({ list, step }: Task): boolean =>
    !!state.header.practice?.guided && applicabilityOf(state, list.phase, step) === 'ruled-out';
  const pending = called.filter(
    (task) => progressOf(state, task.list.phase, task.step).status === 'open' && !isSetAside(task),
  );

  const delivered = new Set(state.entries.map((entry) => entry.kind === 'message' && entry.cue));
  const story = storyCues(part, timeline, acts).filter(({ cue }) => !delivered.has(cue));
  const replies = replyCues(part, state, clock.times).filter(({ cue }) => !delivered.has(cue));
  const arrivals = [...replies, ...story]
    .filter(({ at }) => at <= clock.now && !state.closed)
    .map(({ at, ...message }): Input => ({ kind: 'message', ...message }));

  const ahead = story.filter(({ at }) => at > clock.now);
  const next = nextStop(
    part,
    ahead,
    part.own.map(calledAt).filter((at) => at > clock.now),
  );
  const skip: Input | undefined =
    next < Infinity ? { kind: 'skip', seconds: Math.ceil(next - clock.now) } : undefined;
  return { clock, timeline, arrivals, called, pending, skip };
}

export const isOver = ({ skip, arrivals }: Situation): boolean => !skip && arrivals.length === 0;

/** The entry that opens a task's checklist, unless the diary is on it. */
export const moveFor = ({ list }: Task, state: DiaryState): Input[] =>
  state.current?.phase === list.phase && state.current.variant === list.variant ? [] : [moveTo(list, state)];
