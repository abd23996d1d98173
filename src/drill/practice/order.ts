// Puts a part's injects and tasks in an order in which each comes after all that it waits for.
import type { Inject } from '../scenario.ts';
import type { Part, Task } from './part.ts';

/** `sender` is the one of the task's senders that it waits for. `before` is the inject that one sent by hand follows. */
export type Beat = { task: Task; sender?: Task } | { inject: Inject; before?: Inject };

function arrange({ scenario: { injects }, tasks }: Part): Beat[] {
  const beats: Beat[] = [];
  const placed = new Set<Inject | Task | undefined>([undefined]);
  const byRef = new Map(tasks.map((task) => [task.ref, task]));
  const place = (beat: Beat): void => {
    beats.push(beat);
    placed.add('task' in beat ? beat.task : beat.inject);
  };
  const beforeOf = (inject: Inject): Inject | undefined =>
    injects.slice(0, injects.indexOf(inject)).findLast(({ trigger }) => trigger.kind !== 'late');
  const awaited = (inject: Inject): Inject | Task | undefined => {
    const { trigger } = inject;
    if (trigger.kind === 'time') return undefined;
    return trigger.kind === 'hand' ? beforeOf(inject) : byRef.get(trigger.step);
  };
  const isCalled = (task: Task): boolean =>
    !placed.has(task) && placed.has(task.inject) && placed.has(task.previous);

  for (let count = -1; count < beats.length;) {
    count = beats.length;
    for (const inject of injects)
      if (!placed.has(inject) && placed.has(awaited(inject))) place({ inject, before: beforeOf(inject) });
    for (const task of tasks) {
      if (!isCalled(task)) continue;
      const sender = task.senders.map((ref) => byRef.get(ref)).find((each) => each && placed.has(each));
      if (sender || task.senders.length === 0) place({ task, sender });
    }
    if (count < beats.length) continue;
    // Two posts wait for each other. The script has called for the step, so it goes ahead.
    const stuck = tasks.find((task) => task.inject && isCalled(task));
    if (stuck) place({ task: stuck });
  }
  return beats;
}

const arranged = new WeakMap<Part, Beat[]>();

/** It is asked for every second, and a part never changes. */
export const beatsOf = (part: Part): Beat[] =>
  arranged.get(part) ?? arranged.set(part, arrange(part)).get(part)!;
