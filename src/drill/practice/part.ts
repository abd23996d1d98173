// A role's part in a scenario: the steps that it must do, and what each one waits for.
import { snapshotOf } from '../../diary/opening.ts';
import type { Snapshot } from '../../diary/types.ts';
import { defaultVariant } from '../../plan/checklists.ts';
import { parseRef, stepRef, withoutItem } from '../../plan/refs.ts';
import type { PlanData, Role, Step, StepRef } from '../../plan/types.ts';
import type { Inject, Scenario } from '../scenario.ts';

/** A step that some post does in the course of a scenario. */
export type Task = {
  ref: StepRef;
  list: Snapshot;
  step: Step;
  /** The inject that calls for it. A task that only follows from the steps' links has none. */
  inject?: Inject;
  /** The same post's task just before. */
  previous?: Task;
  /** The scripted steps that send what this one receives. */
  senders: StepRef[];
};

export type Part = {
  plan: PlanData;
  scenario: Scenario;
  role: string;
  /** Those of every post, in the script's order. */
  tasks: Task[];
  /** The trainee's. */
  own: Task[];
  listOf: (phase: string, role: string) => Snapshot | undefined;
};

/** The steps of other posts that send what this one receives. */
export const sendersOf = ({ list, step }: Pick<Task, 'list' | 'step'>): StepRef[] =>
  (step.answers ?? []).map(withoutItem).filter((ref) => parseRef(ref).role !== list.role);

/** Every phase that the scenario goes through. */
export const phasesOf = ({ phase, injects }: Scenario): string[] => [
  ...new Set([
    phase,
    ...injects.flatMap((inject) => [
      inject.phase ?? phase,
      ...inject.expects.map((ref) => parseRef(ref).phase),
    ]),
  ]),
];

function scriptedTasks({ injects }: Scenario, listOf: Part['listOf']): Task[] {
  const isReminder = ({ trigger }: Inject): boolean => trigger.kind === 'late';
  // A reminder may never be sent, so a step belongs to it only if nothing else calls for it.
  const callerOf = (ref: StepRef): Inject | undefined =>
    injects.find((each) => !isReminder(each) && each.expects.includes(ref)) ??
    injects.find((each) => each.expects.includes(ref));
  const tasks: Task[] = [];
  for (const inject of injects) {
    for (const ref of new Set(inject.expects.filter((each) => callerOf(each) === inject))) {
      const { phase, role, step: id } = parseRef(ref);
      const list = listOf(phase, role);
      const step = list?.steps.find((each) => each.id === id);
      if (!list || !step) continue;
      const previous = tasks.findLast((each) => each.inject === inject && each.list.role === role);
      const senders = sendersOf({ list, step }).filter((sender) => {
        const caller = callerOf(sender);
        return caller && (caller === inject || !isReminder(caller));
      });
      tasks.push({ ref, list, step, inject, previous, senders });
    }
  }
  return tasks;
}

/**
 * What a checklist asks beyond the script: each message that a scripted step sends to this post, and the
 * steps that follow it. Where the script lists the post's steps, what it leaves out among them stays out.
 */
function linkedTasks(list: Snapshot, scripted: Task[]): Task[] {
  const isScripted = (ref: StepRef): boolean => scripted.some((task) => task.ref === ref);
  const refOf = (step: Step): StepRef => stepRef(list.phase, list.role, step.id);
  const lastScripted = list.steps.findLastIndex((step) => isScripted(refOf(step)));
  const tasks: Task[] = [];
  let previous: Task | undefined;
  for (const step of list.steps.slice(lastScripted + 1).filter(({ conditional }) => !conditional)) {
    const all = sendersOf({ list, step });
    const senders = all.filter(isScripted);
    if (senders.length > 0) tasks.push((previous = { ref: refOf(step), list, step, senders }));
    else if (all.length > 0) previous = undefined;
    else if (previous && lastScripted < 0)
      tasks.push((previous = { ref: refOf(step), list, step, senders, previous }));
  }
  return tasks;
}

const withLinkedTasks = (scripted: Task[], lists: (Snapshot | undefined)[]): Task[] => [
  ...scripted,
  ...lists.flatMap((list) => (list ? linkedTasks(list, scripted) : [])),
];

function listFinder(plan: PlanData, { variant }: Scenario): Part['listOf'] {
  const lists = new Map<string, Snapshot | undefined>();
  return (phase, role) => {
    const key = `${phase}/${role}`;
    if (!lists.has(key)) lists.set(key, snapshotOf(plan, role, phase, variant ?? defaultVariant(plan)));
    return lists.get(key);
  };
}

export function partOf(plan: PlanData, scenario: Scenario, role: string): Part {
  const listOf = listFinder(plan, scenario);
  const scripted = scriptedTasks(scenario, listOf);
  const tasks = withLinkedTasks(
    scripted,
    phasesOf(scenario).map((phase) => listOf(phase, role)),
  );
  return { plan, scenario, role, tasks, own: tasks.filter(({ list }) => list.role === role), listOf };
}

/** The roles that the script names or that its steps reach, with the length of each one's part. */
export function castOf(plan: PlanData, scenario: Scenario): { role: Role; steps: number }[] {
  const named = new Set(scenario.injects.flatMap(({ from, to }) => [from, to]));
  const listOf = listFinder(plan, scenario);
  const scripted = scriptedTasks(scenario, listOf);
  const phases = phasesOf(scenario);
  const stepsOf = ({ id }: Role): number =>
    withLinkedTasks(
      scripted,
      phases.map((phase) => listOf(phase, id)),
    ).filter(({ list }) => list.role === id).length;
  return plan.roles
    .map((role) => ({ role, steps: stepsOf(role) }))
    .filter(({ role, steps }) => steps > 0 || named.has(role.id));
}

/** The alternative that the script gives for a step. */
export const expectedOption = ({ injects }: Scenario, ref: StepRef): string | undefined =>
  injects.flatMap(({ options }) => options).find(({ step }) => step === ref)?.option;

export const partText = (step: Step, id: string | undefined): string | undefined =>
  step.parts.find((part) => 'id' in part && part.id === id)?.text;
