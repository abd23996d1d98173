// The personal debrief: what the trainee missed, did late or recorded wrongly.
import { formatDuration } from '../../base/time.ts';
import { applicabilityOf } from '../../diary/conditions.ts';
import { textOf, type DiaryState } from '../../diary/state.ts';
import { progressOf, stepsOf, type StepProgress } from '../../diary/steps.ts';
import { stepRef } from '../../plan/refs.ts';
import { choiceFor } from './choices.ts';
import { expectedOption, partText, phasesOf, sendersOf, type Part, type Task } from './part.ts';
import { isSameValue } from './same-value.ts';
import { isOver, situationOf, type Situation } from './situation.ts';

export type Fault = { kind: 'missed' | 'late' | 'wrong'; text: string };

/** `seconds` is how long after its call the step was done. */
export type Reviewed = Pick<Task, 'ref' | 'list' | 'step' | 'inject'> & { faults: Fault[]; seconds?: number };

export type Review = {
  steps: Reviewed[];
  /** Whether the scenario was played to its end. If not, only the steps called for until then are judged. */
  complete: boolean;
  /** The length of the event, skipped waits included. */
  seconds: number;
};

const missed = (text: string): Fault => ({ kind: 'missed', text });
const wrong = (text: string): Fault => ({ kind: 'wrong', text });

function omission(state: DiaryState, { list, step, inject }: Task, { status, items }: StepProgress): Fault[] {
  if (status === 'done') return [];
  if (status === 'not-done') return [missed('Segnato come non eseguito.')];
  if (status === 'not-applicable' || applicabilityOf(state, list.phase, step) === 'ruled-out')
    // Only the script knows that a step applied.
    return inject ? [missed("L'hai escluso, ma in questo scenario andava fatto.")] : [];
  const left = step.parts.filter((part) => part.kind === 'item' && !items.has(part.id));
  return [
    missed(items.size > 0 ? `Incompleto. Manca: ${left.map(({ text }) => text).join('; ')}.` : 'Non fatto.'),
  ];
}

function wrongRecords(part: Part, state: DiaryState, situation: Situation, task: Task): Fault[] {
  const { ref, list, step } = task;
  const { mark, values } = progressOf(state, list.phase, step);
  const option = expectedOption(part.scenario, ref);
  const faults =
    option && mark?.option !== option
      ? [
          wrong(
            `Hai scelto «${partText(step, mark?.option) ?? 'nessuna alternativa'}». Era «${partText(step, option)}».`,
          ),
        ]
      : [];
  const given = [...situation.timeline.injects]
    .filter(([, at]) => at <= situation.clock.now)
    .sort(([, a], [, b]) => a - b)
    .flatMap(([inject]) => inject.values.filter((value) => value.step === ref));
  for (const field of step.parts) {
    if (field.kind !== 'value') continue;
    const texts = given.filter((value) => value.field === field.id).map(({ text }) => text);
    const entry = values.get(field.id);
    const recorded = entry && textOf(state, entry);
    // From memory a step is done once, so a figure that the script later updates cannot be corrected.
    const accepted = state.header.practice?.guided ? texts.slice(-1) : texts;
    if (texts.length === 0 || accepted.some((text) => recorded && isSameValue(field.type, recorded, text)))
      continue;
    faults.push(
      wrong(
        `${field.text}: ${recorded ? `hai scritto «${recorded}»` : 'non registrato'}. Era «${texts.at(-1)}».`,
      ),
    );
  }
  return faults;
}

/** Before this, a tick records something that has not happened. Any other step may be done ahead of time. */
function earliest({ scenario }: Part, { timeline }: Situation, task: Task): number {
  const { ref, step, inject } = task;
  if (sendersOf(task).length > 0) return timeline.tasks.get(task)!.toldAt;
  if (inject && (step.conditional || expectedOption(scenario, ref))) return timeline.injects.get(inject)!;
  const opener = scenario.injects.find(({ phase }) => phase === task.list.phase && phase !== scenario.phase);
  return Math.min((opener && timeline.injects.get(opener)) ?? 0, timeline.tasks.get(task)!.calledAt);
}

function reviewTask(part: Part, state: DiaryState, situation: Situation, task: Task): Reviewed {
  const progress = progressOf(state, task.list.phase, task.step);
  const choice = choiceFor(state, task);
  const faults =
    choice?.right === false
      ? [missed(`Al suo posto hai scelto: «${choice.text}»`)]
      : omission(state, task, progress);
  if (progress.status !== 'done') return { ...task, faults };

  const { calledAt, deadline } = situation.timeline.tasks.get(task)!;
  const at = situation.clock.times[progress.mark!.seq - 1]!;
  const excess = Math.floor(at - deadline);
  if (excess > 0) {
    const text = `Fatto in ${formatDuration(at - calledAt)}: ${formatDuration(excess)} oltre il limite.`;
    faults.push({ kind: 'late', text });
  }
  if (at < earliest(part, situation, task))
    faults.push(wrong('Segnato prima che arrivasse la comunicazione che lo richiede.'));
  faults.push(...wrongRecords(part, state, situation, task));
  return { ...task, faults, seconds: Math.max(0, at - calledAt) };
}

/** Steps outside the part: done in a phase that never began, or left undone after declaring that they apply. */
function strayFaults(part: Part, state: DiaryState, complete: boolean): Reviewed[] {
  const phases = phasesOf(part.scenario);
  return stepsOf(state).flatMap(({ list, step, progress }) => {
    const ref = stepRef(list.phase, list.role, step.id);
    if (part.own.some((task) => task.ref === ref)) return [];
    if (!phases.includes(list.phase))
      return progress.status === 'done'
        ? [
            {
              ref,
              list,
              step,
              faults: [wrong(`In questo scenario la fase «${list.phaseName}» non si apre.`)],
            },
          ]
        : [];
    const isDeclared = step.conditional && applicabilityOf(state, list.phase, step) === 'due';
    return complete && state.header.practice?.guided && isDeclared && progress.status === 'open'
      ? [{ ref, list, step, faults: [missed('Non fatto, anche se hai indicato che il suo caso ricorre.')] }]
      : [];
  });
}

/** Judges a closed simulation. */
export function reviewOf(part: Part, state: DiaryState): Review {
  const situation = situationOf(part, state, state.entries.at(-1)!.at);
  const complete = isOver(situation);
  const isAhead = (task: Task): boolean =>
    !situation.called.includes(task) &&
    situation.timeline.tasks.has(task) &&
    progressOf(state, task.list.phase, task.step).status === 'done';
  const tasks = [...situation.called, ...part.own.filter(isAhead)];
  return {
    steps: [
      ...tasks.map((task) => reviewTask(part, state, situation, task)),
      ...strayFaults(part, state, complete),
    ],
    complete,
    seconds: situation.clock.now,
  };
}

export const withFault = ({ steps }: Review, kind: Fault['kind']): Reviewed[] =>
  steps.filter(({ faults }) => faults.some((fault) => fault.kind === kind));
