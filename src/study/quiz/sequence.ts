// "What comes next?" and "put these in order", only where the plan sets an order.
import type { PlanData, Step } from '../../plan/types.ts';
import { areConfusable, standsAlone, weigherFor } from './likeness.ts';
import { contextOf, stepSource, type List } from './source.ts';
import type { Question } from './types.ts';

const ORDER_SIZE = { least: 3, most: 5 };

const numberOf = ({ source }: Step): string | undefined => /^\d+(?=$| \()/.exec(source)?.[0];

/** Duties that last, or that fall due whenever something happens, have no one place in time. */
const isTimeless = ({ conditional, text }: Step): boolean =>
  !!conditional || /^(Tieni|Mantieni|Resta|Assicura|Cura|Collabora|Coordina|Aggiorna|Attendi)/.test(text);

type Placed = { step: Step; place: string };

/**
 * The steps that have a place in the order. Those that restate one action of the source share a
 * place: the order among them is the editor's, and is never asked.
 */
function placedSteps({ steps, ordered }: List): Placed[] {
  return steps.flatMap((step) => {
    const place = ordered ? step.source : ordered === undefined ? numberOf(step) : undefined;
    return place && !isTimeless(step) && standsAlone(step.text) ? [{ step, place }] : [];
  });
}

type Confusable = (a: Step, b: Step) => boolean;

function nextQuestions(plan: PlanData, list: List, confusable: Confusable): Question[] {
  const placed = placedSteps(list);
  return placed.flatMap((from, index): Question[] => {
    const to = placed[index + 1];
    const adjacent = to && list.steps[list.steps.findIndex(({ id }) => id === from.step.id) + 1] === to.step;
    if (!adjacent || to.place === from.place) return [];
    if (list.steps.some((step) => step !== from.step && step.text === from.step.text)) return [];
    const wrong = placed
      .filter(({ place }) => place !== from.place && place !== to.place)
      .filter(({ step }) => !confusable(step, to.step) && !confusable(step, from.step))
      .map(({ step }) => step.text);
    return [
      {
        id: `next:${list.phase}/${list.role}/${from.step.id}/${to.step.id}`,
        topic: 'next',
        form: 'choice',
        prompt: 'Nella checklist, quale passo viene subito dopo questo?',
        quote: from.step.text,
        answer: to.step.text,
        wrong,
        source: stepSource(plan, list, to.step.id),
      },
    ];
  });
}

function orderQuestions(plan: PlanData, list: List, confusable: Confusable): Question[] {
  const chosen: Placed[] = [];
  for (const each of placedSteps(list))
    if (!chosen.some(({ step, place }) => place === each.place || confusable(step, each.step)))
      chosen.push(each);
  const parts = Math.ceil(chosen.length / ORDER_SIZE.most);
  const edge = (part: number): number => Math.round((part * chosen.length) / parts);
  return Array.from({ length: parts }, (_, part) =>
    chosen.slice(edge(part), edge(part + 1)).map(({ step }) => step),
  )
    .filter((steps) => steps.length >= ORDER_SIZE.least)
    .map((steps) => ({
      id: `order:${list.phase}/${list.role}/${steps.map(({ id }) => id).join('/')}`,
      topic: 'order',
      form: 'order',
      prompt: "Metti questi passi nell'ordine della checklist.",
      steps: steps.map(({ text }) => text),
      source: stepSource(plan, list, steps[0]!.id),
    }));
}

export function sequenceQuestions(plan: PlanData): Question[] {
  const weigh = weigherFor(plan);
  const confusable: Confusable = (a, b) => areConfusable(weigh(a.text), weigh(b.text));
  const drafts = plan.checklists.flatMap((list) =>
    [...nextQuestions(plan, list, confusable), ...orderQuestions(plan, list, confusable)].map((draft) => ({
      list,
      draft,
    })),
  );
  return drafts.flatMap(({ list: { phase, role, variant }, draft }): Question[] => {
    // A question that holds in every variant is asked once. Any other names its variant.
    const twins = drafts.map((each) => each.draft).filter(({ id }) => id === draft.id);
    const general = variant === null || twins.length === plan.variants.length;
    if (twins[0] !== draft) return [];
    const question = {
      ...draft,
      phase,
      role,
      context: contextOf(plan, phase, role, general ? null : variant),
    };
    if (question.form !== 'choice') return [question];
    const wrong = question.wrong.filter((text) =>
      twins.every((twin) => 'wrong' in twin && twin.wrong.includes(text)),
    );
    return wrong.length >= 2 ? [{ ...question, wrong }] : [];
  });
}
