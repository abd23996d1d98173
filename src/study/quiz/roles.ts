// "Who does this?", and the same turned round: "which of these is yours?"
import type { PlanData, Step } from '../../plan/types.ts';
import { actionOf, roleFinder, share, standsAlone, weigherFor, type Bag } from './likeness.ts';
import { contextOf, roleName, stepSource, type List } from './source.ts';
import type { Choice } from './types.ts';

/** The share of a step's meaning from which another role's step rivals it, or is the same duty. */
const LIKENESS = { samePhase: 0.2, anyPhase: 0.34, same: 0.6 };

const idOf = ({ list, step }: { list: List; step: Step }): string => `${list.phase}/${list.role}/${step.id}`;

type Duty = {
  list: List;
  step: Step;
  /** The roles that have nothing like it in any phase or variant, and that it does not name. */
  strangers: string[];
  /** Only its own role has it in this phase, and its words are particular enough to tell. */
  telling: boolean;
};

type Weighed = { list: List; step: Step; action: Bag; whole: Bag };

/** Whether the role of `other` could claim `duty` as its own, and so must never be a wrong answer. */
function claims(other: Weighed, duty: Weighed): boolean {
  const said = share(duty.action, other.whole);
  if (said === 0) return false;
  if (said >= LIKENESS.anyPhase || share(other.action, duty.action) >= LIKENESS.same) return true;
  // Roles at work side by side describe one job in different words, so a single rare word is enough.
  const touches =
    said >= LIKENESS.samePhase || duty.action.rare.some((word) => other.action.weights.has(word));
  return touches && other.list.phase === duty.list.phase;
}

/** "Allerta la tua struttura" could be anyone's, whatever the other checklists say. */
const isParticular = ({ action, step }: Weighed): boolean =>
  action.rare.length > 0 && (action.weights.size > 3 || /.\p{Lu}/u.test(step.text));

/** Whoever takes part in something does so with others, even if only one checklist says it. */
const isJoint = ({ text }: Step): boolean => /^(Partecipa|Prendi parte)\b/i.test(actionOf(text));

function dutiesOf(plan: PlanData): Duty[] {
  const weigh = weigherFor(plan);
  const namedIn = roleFinder(plan);
  const byId = new Map<string, Weighed>();
  for (const list of plan.checklists) {
    for (const step of list.steps) {
      const id = idOf({ list, step });
      // A step is one duty, with its details in every variant.
      const parts = [...(byId.get(id)?.step.parts ?? []), ...step.parts];
      byId.set(id, {
        list,
        step: { ...step, parts },
        action: weigh(actionOf(step.text)),
        whole: weigh([step, ...parts].map(({ text }) => text).join(' ')),
      });
    }
  }
  const steps = [...byId.values()];
  const summaries = plan.roles.map(({ id, summary = '' }) => ({ role: id, bag: weigh(summary) }));
  const prose = [
    ...plan.checklists.flatMap(({ role, notes }) => notes.map((text) => ({ role, bag: weigh(text) }))),
    ...summaries,
  ];
  return steps
    .filter(({ list, step }) => standsAlone(step.text) && !namedIn(step.text).includes(list.role))
    .map((duty) => {
      const { list, step, action } = duty;
      const rivals = steps.filter((other) => other.list.role !== list.role && claims(other, duty));
      const barred = new Set([
        list.role,
        ...namedIn(step.text),
        ...rivals.map((other) => other.list.role),
        ...prose.filter(({ bag }) => share(action, bag) >= LIKENESS.anyPhase).map(({ role }) => role),
        // A summary names a duty in a word, such as "triage", that the role's own steps may never use.
        ...summaries
          .filter(({ bag }) => action.rare.some((word) => bag.weights.has(word)))
          .map(({ role }) => role),
      ]);
      const shared = rivals.some(
        (other) => other.list.phase === list.phase && share(action, other.whole) >= LIKENESS.same,
      );
      const strangers = plan.roles.map(({ id }) => id).filter((id) => !barred.has(id));
      return { list, step, strangers, telling: !shared && !isJoint(step) && isParticular(duty) };
    });
}

export function roleQuestions(plan: PlanData): Choice[] {
  const duties = dutiesOf(plan);
  const telling = duties.filter((duty) => duty.telling);
  const acts = (role: string, phase: string): boolean =>
    plan.checklists.some((list) => list.role === role && list.phase === phase && list.involved);
  /** Those of the same phase if there are enough, since the others are too easy to rule out. */
  const nearest = (near: string[], far: string[]): string[] => [
    ...new Set(new Set(near).size >= 3 ? near : [...near, ...far]),
  ];

  const who = telling.map((duty): Choice => {
    const { list, step, strangers } = duty;
    const near = strangers.filter((role) => acts(role, list.phase));
    return {
      id: `who:${idOf(duty)}`,
      topic: 'who',
      form: 'choice',
      phase: list.phase,
      context: contextOf(plan, list.phase, undefined, step.only),
      prompt: 'Chi ha questo passo nella propria checklist?',
      quote: step.text,
      answer: roleName(plan, list.role),
      wrong: nearest(near, strangers).map((role) => roleName(plan, role)),
      source: stepSource(plan, list, step.id),
    };
  });
  const yours = duties.map((duty): Choice => {
    const { list, step } = duty;
    const foreign = telling.filter(({ strangers }) => strangers.includes(list.role));
    const texts = (some: Duty[]): string[] => some.map((each) => each.step.text);
    return {
      id: `duty:${idOf(duty)}`,
      topic: 'duty',
      form: 'choice',
      phase: list.phase,
      role: list.role,
      context: contextOf(plan, list.phase, list.role, step.only),
      prompt: 'Quale di questi passi è nella checklist di questo ruolo?',
      answer: step.text,
      wrong: nearest(texts(foreign.filter((each) => each.list.phase === list.phase)), texts(foreign)),
      source: stepSource(plan, list, step.id),
    };
  });
  const fewest = Math.max(1, Math.min(2, plan.roles.length - 1));
  return [...who, ...yours].filter(({ wrong }) => wrong.length >= fewest);
}
