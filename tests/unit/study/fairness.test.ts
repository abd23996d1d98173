// A self-test must not call wrong what the PEA says elsewhere than in a role's own sheet.
import { expect, test } from 'vitest';
import { planData } from '../../../src/plan/checklists.ts';
import { questionsOf } from '../../../src/study/quiz/bank.ts';
import { loadPlans } from '../../../src/tools/load-plans.ts';

const pea = loadPlans().find(({ id }) => id === 'pea')!;
const questions = questionsOf(planData(pea), pea.decks);

/** Every pair of a role and a step that some question marks as not belonging together. */
const denied = questions.flatMap((question) => {
  if (question.form !== 'choice') return [];
  if (question.topic === 'who') return question.wrong.map((role) => ({ role, step: question.quote! }));
  if (question.topic !== 'duty') return [];
  const role = pea.roles.find(({ id }) => id === question.role)!.short;
  return question.wrong.map((step) => ({ role, step }));
});
const deniedTo = (words: RegExp): string[] => [
  ...new Set(denied.filter(({ step }) => words.test(step)).map(({ role }) => role)),
];

test('nobody is told that taking part in the COE is not theirs', () => {
  expect(questions.some(({ id }) => id.startsWith('duty:incidente/enac/'))).toBe(true);
  expect(deniedTo(/^Partecipa al COE/)).toEqual([]);
});

test('triage is never denied to the three services that do it', () => {
  const roles = deniedTo(/triage/i);
  expect(roles).toContain('TWR');
  expect(roles.filter((role) => ['S.S.A.', 'Infermeria AM', '118'].includes(role))).toEqual([]);
});

test('a term that the plan does not spell out is not asked', () => {
  const terms = questions.filter(({ topic }) => topic === 'term');
  expect(terms.length).toBeGreaterThan(50);
  expect(terms.filter((question) => JSON.stringify(question).includes('scioglie'))).toEqual([]);
});
