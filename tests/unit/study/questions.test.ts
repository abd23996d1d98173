import { describe, expect, test } from 'vitest';
import { planData } from '../../../src/plan/checklists.ts';
import { loadPlans } from '../../../src/tools/load-plans.ts';
import type { Plan } from '../../../src/plan/types.ts';
import { questionsOf } from '../../../src/study/quiz/bank.ts';
import { deckQuestions } from '../../../src/study/quiz/facts.ts';
import { recordsOf } from '../../../src/study/search/records.ts';
import { madeUpPlan } from './support.ts';

const bankOf = (plan: Plan) => questionsOf(planData(plan), plan.decks);

// A measure of likeness that shares no code with the generators: letter triples in common.
const triples = new Map<string, Set<string>>();
function triplesOf(text: string) {
  const plain = text.toLowerCase();
  if (!triples.has(text)) triples.set(text, new Set([...plain].map((_, at) => plain.slice(at, at + 3))));
  return triples.get(text)!;
}
function alike(a: string, b: string) {
  const [one, other] = [triplesOf(a), triplesOf(b)];
  let shared = 0;
  for (const triple of one) if (other.has(triple)) shared++;
  return (2 * shared) / (one.size + other.size) > 0.65;
}

describe.each(loadPlans())('every question of $id', { timeout: 60_000 }, (plan) => {
  const questions = bankOf(plan);
  const choices = questions.filter((question) => question.form === 'choice');
  const lists = planData(plan).checklists;
  const roleNamed = (name: string) => plan.roles.find(({ short }) => short === name)!.id;
  const verdicts = new Map<string, boolean>();
  const doesAnythingLike = (role: string, text: string) => {
    const key = `${role} ${text}`;
    const own = () =>
      plan.sheets
        .filter((sheet) => sheet.role === role)
        .flatMap(({ steps }) => steps.flatMap((step) => [step, ...step.parts]));
    if (!verdicts.has(key))
      verdicts.set(
        key,
        own().some((each) => alike(each.text, text)),
      );
    return verdicts.get(key);
  };

  test('has its own id, distinct options and a source that exists', () => {
    expect(questions.length).toBeGreaterThan(50);
    expect(new Set(questions.map(({ id }) => id)).size).toBe(questions.length);
    const places = new Set(
      recordsOf(plan).flatMap(({ url, blocks }) =>
        blocks.map(({ anchor }) => (anchor ? `${url}#${anchor}` : url)),
      ),
    );
    expect(questions.filter(({ source }) => !places.has(source.href))).toEqual([]);
    expect(
      choices.filter(({ answer, wrong }) => new Set([answer, ...wrong]).size <= Math.max(1, wrong.length)),
    ).toEqual([]);
  });

  test('about roles has a true answer, and no wrong one that is true in any phase or variant', () => {
    const about = choices.filter(({ topic }) => topic === 'who' || topic === 'duty');
    expect(about.length).toBeGreaterThan(5);
    const faults = about.flatMap(({ id, phase, role, quote, answer, wrong }) => {
      const pair = (option: string) =>
        (quote ? [roleNamed(option), quote] : [role!, option]) as [string, string];
      const [owner, step] = pair(answer);
      const isTrue = lists.some(
        (list) => list.phase === phase && list.role === owner && list.steps.some(({ text }) => text === step),
      );
      const named = step.split(/[\s,:()']+/).includes(plan.roles.find((each) => each.id === owner)!.short);
      const alsoTrue = wrong.filter((option) => doesAnythingLike(...pair(option)));
      return isTrue && !named && alsoTrue.length === 0 ? [] : [{ id, isTrue, named, alsoTrue }];
    });
    expect(faults).toEqual([]);
  });

  test('about order holds in each variant that it does not rule out', () => {
    for (const question of questions.filter(({ topic }) => topic === 'next' || topic === 'order')) {
      const variant = plan.variants.find(({ name }) => question.context!.includes(name))?.id;
      const covered = lists.filter(
        (list) =>
          list.phase === question.phase &&
          list.role === question.role &&
          (!variant || list.variant === variant),
      );
      expect(covered.length).toBeGreaterThan(0);
      for (const { steps } of covered) {
        const asked = question.form === 'order' ? question.steps : [question.quote!, question.answer];
        const found = steps.filter(({ text }) => asked.includes(text));
        expect(
          found.map(({ text }) => text),
          question.id,
        ).toEqual(asked);
        expect(
          found.some(({ conditional }) => conditional),
          question.id,
        ).toBe(false);
        expect(new Set(found.map(({ source }) => source)).size, question.id).toBe(asked.length);
        if (question.form !== 'choice') continue;
        expect(steps.indexOf(found[1]) - steps.indexOf(found[0]), question.id).toBe(1);
        expect(
          question.wrong.filter((text) => alike(text, question.answer)),
          question.id,
        ).toEqual([]);
      }
    }
  });

  test('about facts keeps its answer out of the prompt, and apart from the wrong ones', () => {
    const facts = choices.filter(({ topic }) => /^(deck|term)/.test(topic));
    expect(
      facts.filter(
        ({ prompt, answer }) => answer.length > 3 && prompt.toLowerCase().includes(answer.toLowerCase()),
      ),
    ).toEqual([]);
    const terms = facts.filter(({ topic }) => topic === 'term');
    expect(terms.filter(({ answer, wrong }) => wrong.some((other) => alike(other, answer)))).toEqual([]);
  });
});

describe('order is asked', () => {
  const texts = ['Suona la sirena.', 'Chiudi il cancello.', 'Chiama i piloti.', 'Scrivi il rapporto.'];
  const asked = (source: (index: number) => string, ordered?: boolean) =>
    bankOf(
      madeUpPlan({
        'a/sala': { ordered, steps: texts.map((text, index) => ({ text, source: source(index) })) },
      }),
    ).map(({ topic }) => topic);

  test('of numbered steps, and of steps declared a sequence', () => {
    expect(asked((index) => `${index + 1}`)).toEqual(['next', 'next', 'next', 'order']);
    expect(asked((index) => `§ 3.${index}`, true)).toContain('order');
  });
  test('never of prose, of one action split in several, or of a list declared unordered', () => {
    expect(asked((index) => `Allegato U, riga ${index}`)).toEqual([]);
    expect(asked(() => '1')).toEqual([]);
    expect(asked((index) => `${index + 1}`, false)).toEqual([]);
  });
});

test('a deck is not turned round on a shared value, and hides options that give the answer away', () => {
  const deck = (cards: Record<string, string>) =>
    deckQuestions('porto', {
      ...{
        id: 'd',
        title: 'D',
        page: 'radio',
        question: 'Che cosa va con «{key}»?',
        reverse: 'E con «{value}»?',
      },
      cards: Object.entries(cards).map(([key, value]) => ({ key, value })),
    });
  const turned = deck({ Molo: 'Rosso', Faro: 'Rosso', Diga: 'Verde', Boa: 'Giallo' }).filter(({ id }) =>
    id.endsWith('reverse'),
  );
  expect(turned.map(({ id }) => id)).toEqual(['deck:d/diga/reverse', 'deck:d/boa/reverse']);
  expect(deck({ A: 'Alpha', B: 'Bravo', C: 'Charlie' })[0].form).toBe('recall');
});

test('rewording a step keeps the ids of its questions', () => {
  const ids = (first: string) =>
    bankOf(
      madeUpPlan({
        'a/sala': { steps: [first, 'Chiudi il cancello.', 'Chiama i piloti.'].map((text) => ({ text })) },
      }),
    ).map(({ id }) => id);
  expect(ids('Suona la sirena.')).toEqual(['order:a/sala/s1/s2/s3']);
  expect(ids('Aziona la sirena del molo.')).toEqual(['order:a/sala/s1/s2/s3']);
});
