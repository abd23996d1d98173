import { DefaultScheduler, Rating, type DefaultSchedulerCard } from 'ts-fsrs';

/** An FSRS card, with its dates in milliseconds. */
export type Memory = Omit<DefaultSchedulerCard, 'dueAt' | 'lastReviewAt'> & {
  dueAt: number;
  lastReviewAt: number;
};

/** What is kept on the device for one plan, by question id. */
export type Progress = { version: 1; cards: Record<string, Memory> };

export const NO_PROGRESS: Progress = { version: 1, cards: {} };

/** Undefined for a later version's progress, which must not be overwritten. Damaged cards start afresh. */
export function readProgress(stored: unknown): Progress | undefined {
  const { version, cards } = (stored ?? {}) as { version?: unknown; cards?: Record<string, Memory | null> };
  if (typeof version === 'number' && version > 1) return undefined;
  const sound = Object.entries(cards ?? {}).filter(([, card]) => Number.isFinite(card?.dueAt));
  return { version: 1, cards: Object.fromEntries(sound) as Progress['cards'] };
}

export type Review = (progress: Progress, id: string, right: boolean, now: number) => Progress;

/** A missed question falls due in a minute. A known one waits days, then weeks. */
export async function makeReview(): Promise<Review> {
  const scheduler = await DefaultScheduler({
    version: 'FSRS-7',
    learningSteps: ['1m'],
    relearningSteps: ['1m'],
  });
  return (progress, id, right, time) => {
    const grade = right ? Rating.Good : Rating.Again;
    const schedule = (old?: Memory): Memory => {
      // A clock set back must not put a review before the last one.
      const now = new Date(Math.max(time, old?.lastReviewAt ?? 0));
      const before = old
        ? { ...old, dueAt: new Date(old.dueAt), lastReviewAt: new Date(old.lastReviewAt) }
        : scheduler.newCard({ now, cardId: '0' });
      const { card } = scheduler.review({ card: before, grade, now });
      return { ...card, dueAt: card.dueAt.getTime(), lastReviewAt: now.getTime() };
    };
    let card: Memory;
    try {
      card = schedule(progress.cards[id]);
    } catch {
      // The scheduler refuses a stored card that is damaged.
      card = schedule();
    }
    return { ...progress, cards: { ...progress.cards, [id]: card } };
  };
}

/** With one learning step, a right answer always takes a card out of learning. */
export const wasMissed = (card: Memory): boolean => card.scheduleStatus === 'learning';

/** A question whose last answer was wrong is due at once, so that the next round opens with it. */
export const isDue = (card: Memory, now: number): boolean => card.dueAt <= now || wasMissed(card);

export function standing(
  ids: string[],
  { cards }: Progress,
  now: number,
): { fresh: number; due: number; known: number } {
  const seen = ids.flatMap((id) => cards[id] ?? []);
  const due = seen.filter((card) => isDue(card, now)).length;
  return { fresh: ids.length - seen.length, due, known: seen.length - due };
}
