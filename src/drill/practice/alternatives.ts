// From memory: alternatives to the next action that are surely wrong, and not wrong at a glance.
import type { DiaryState } from '../../diary/state.ts';
import { progressOf } from '../../diary/steps.ts';
import type { PlanData, Step } from '../../plan/types.ts';
import { areConfusable, standsAlone, weigherFor } from '../../study/quiz/likeness.ts';
import { roleQuestions } from '../../study/quiz/roles.ts';
import { shuffled, type Random } from '../../study/quiz/round.ts';
import { sequenceQuestions } from '../../study/quiz/sequence.ts';
import type { Choice } from '../../study/quiz/types.ts';
import { phraseAt, wordsOf } from '../../study/words.ts';
import { sendersOf, type Part, type Task } from './part.ts';
import type { Situation } from './situation.ts';

const WRONG_OPTIONS = 3;
/** With more of its own steps than this, the question would be one of order alone. */
const MOST_OWN = 2;
/** Seconds for which the alternatives must stay wrong once they are on the screen. */
const CHOOSING_TIME = 60;

/** The self-tests' questions, whose wrong answers are already known to be fair. */
type Pool = { questions: Choice[]; isAlike: (a: string, b: string) => boolean };

const pools = new WeakMap<PlanData, Pool>();

export const poolOf = (plan: PlanData): Pool => pools.get(plan) ?? pools.set(plan, makePool(plan)).get(plan)!;

function makePool(plan: PlanData): Pool {
  const weigh = weigherFor(plan);
  return {
    questions: [...roleQuestions(plan), ...sequenceQuestions(plan)].filter((each) => each.form === 'choice'),
    isAlike: (a, b) => areConfusable(weigh(a), weigh(b)),
  };
}

/** The post's own steps that it is too early for: later in a set order, or waiting for a message. */
function prematureSteps(pool: Pool, state: DiaryState, situation: Situation, task: Task): string[] {
  const { list, step, inject } = task;
  const later = pool.questions.find(
    ({ topic, phase, role, answer }) =>
      topic === 'next' && phase === list.phase && role === list.role && answer === step.text,
  )?.wrong;
  const taskOf = (other: Step): Task | undefined =>
    [...situation.timeline.tasks.keys()].find((each) => each.step === other);
  const isPremature = (other: Step): boolean => {
    const rival = taskOf(other);
    // Another message has called for it, so doing it first would be no mistake.
    if (rival && situation.called.includes(rival) && rival.inject !== inject) return false;
    if (!rival || sendersOf(rival).length === 0) return !!later?.includes(other.text);
    // Nor is it a mistake to take a message that has come, or that comes while the trainee is choosing.
    return situation.timeline.tasks.get(rival)!.toldAt > situation.clock.now + CHOOSING_TIME;
  };
  return list.steps
    .slice(list.steps.indexOf(step) + 1)
    .filter((other) => progressOf(state, list.phase, other).status === 'open' && isPremature(other))
    .map(({ text }) => text);
}

/** Steps of other posts that this one could not claim. Those of the same phase come first. */
function foreignSteps({ questions }: Pool, { list }: Task): string[][] {
  const duties = questions.filter(({ topic, role }) => topic === 'duty' && role === list.role);
  return [duties.filter(({ phase }) => phase === list.phase), duties].map((some) =>
    some.flatMap(({ wrong }) => wrong),
  );
}

/**
 * For a plan with too few posts: the role's steps in phases that have not begun. `unlike` resemble none in
 * play. `labelled` may, but they name their own phase, which is what makes them wrong.
 */
function stepsOfOtherPhases(
  { isAlike }: Pool,
  { plan, scenario, role, own }: Part,
  { timeline, clock }: Situation,
): { unlike: string[]; labelled: string[] } {
  const begun = own.filter(
    (task) => (timeline.tasks.get(task)?.calledAt ?? Infinity) <= clock.now + CHOOSING_TIME,
  );
  const phases = [scenario.phase, ...begun.map(({ list }) => list.phase)];
  const steps = plan.checklists
    .filter((list) => list.role === role)
    .flatMap(({ phase, steps }) => steps.map(({ text }) => ({ phase, text })));
  const inPlay = steps.filter(({ phase }) => phases.includes(phase)).map(({ text }) => text);
  const others = steps.filter(({ text }) => !inPlay.includes(text));
  const namesPhase = ({ phase, text }: (typeof steps)[number]): boolean =>
    phraseAt(wordsOf(text), wordsOf(plan.phases.find(({ id }) => id === phase)!.name)) >= 0;
  return {
    unlike: others.map(({ text }) => text).filter((text) => !inPlay.some((each) => isAlike(text, each))),
    labelled: others.filter(namesPhase).map(({ text }) => text),
  };
}

/** The texts to choose from when `task` is next, shuffled. One is the task's own. */
export function alternativesFor(
  { part, state, situation }: { part: Part; state: DiaryState; situation: Situation },
  task: Task,
  random: Random,
): string[] {
  const pool = poolOf(part.plan);
  const chosen = [task.step.text];
  const draw = (texts: () => string[], upTo: number): void => {
    if (chosen.length > upTo) return;
    for (const text of shuffled([...new Set(texts())], random))
      if (chosen.length <= upTo && standsAlone(text) && !chosen.some((each) => pool.isAlike(each, text)))
        chosen.push(text);
  };
  const premature = (): string[] => prematureSteps(pool, state, situation, task);
  draw(premature, MOST_OWN);
  for (const texts of foreignSteps(pool, task)) draw(() => texts, WRONG_OPTIONS);
  draw(premature, WRONG_OPTIONS);
  if (chosen.length <= WRONG_OPTIONS) {
    const { unlike, labelled } = stepsOfOtherPhases(pool, part, situation);
    draw(() => unlike, WRONG_OPTIONS);
    const rest = shuffled(
      [...new Set(labelled)].filter((text) => !chosen.includes(text)),
      random,
    );
    chosen.push(...rest.slice(0, WRONG_OPTIONS + 1 - chosen.length));
  }
  return shuffled(chosen, random);
}
