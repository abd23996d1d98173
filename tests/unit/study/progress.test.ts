import { expect, test } from 'vitest';
import { makeReview, NO_PROGRESS, readProgress, standing } from '../../../src/study/quiz/progress.ts';
import { dealRound, isRight, turnOf } from '../../../src/study/quiz/round.ts';
import type { Question } from '../../../src/study/quiz/types.ts';

const review = await makeReview();
const NOW = Date.UTC(2026, 0, 1);
const DAY = 86_400_000;
const base = { topic: 'term', prompt: '?', source: { text: '', href: '/' } };
const questions = Array.from({ length: 30 }, (_, id): Question => ({
  ...base,
  id: `q${id}`,
  form: 'recall',
  answer: '',
}));
const stored = (value: unknown) => readProgress(JSON.parse(JSON.stringify(value)))!;

test('a missed question opens the next round, and a known one waits until it is due', () => {
  const progress = stored(review(review(NO_PROGRESS, 'q20', false, NOW), 'q0', true, NOW));
  const dealt = (now: number) =>
    dealRound(questions, progress, now, () => 0.5).map(({ question }) => question.id);
  expect(dealt(NOW)).toHaveLength(10);
  expect(dealt(NOW)[0]).toBe('q20');
  expect(dealt(NOW + DAY)).not.toContain('q0');
  expect(dealt(NOW + 30 * DAY).slice(0, 2)).toEqual(['q20', 'q0']);
  expect(standing(['q0', 'q1', 'q20'], progress, NOW)).toEqual({ fresh: 1, due: 1, known: 1 });
});

test('intervals grow with each success, and a lapse is due at once', () => {
  let [progress, now, interval] = [NO_PROGRESS, NOW, 0];
  for (let turn = 0; turn < 4; turn++) {
    progress = stored(review(progress, 'q', true, now));
    expect(progress.cards.q.dueAt - now).toBeGreaterThan(interval);
    [now, interval] = [progress.cards.q.dueAt, progress.cards.q.dueAt - now];
  }
  expect(standing(['q'], review(progress, 'q', false, now), now).due).toBe(1);
  // With the clock set back, the card keeps its history.
  expect(review(progress, 'q', true, NOW - DAY).cards.q.reps).toBe(5);
});

test('damaged progress starts afresh, and a later version is left alone', () => {
  for (const junk of [undefined, 'x', 7, { cards: { q: null } }])
    expect(readProgress(junk)).toEqual(NO_PROGRESS);
  expect(review(stored({ version: 1, cards: { q: { dueAt: 1 } } }), 'q', true, NOW).cards.q.reps).toBe(1);
  expect(readProgress({ version: 2, cards: {} })).toBeUndefined();
});

test('steps are never dealt already in order', () => {
  const question: Question = { ...base, id: 'o', form: 'order', steps: ['a', 'b', 'c'] };
  expect(isRight(question, turnOf(question, () => 0.5).options)).toBe(false);
  expect(isRight(question, ['a', 'b', 'c'])).toBe(true);
});
