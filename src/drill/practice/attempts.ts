// The results of earlier simulations, which outlive their diaries.
import type { DiaryState } from '../../diary/state.ts';
import type { Stamp } from '../../diary/types.ts';
import type { StepRef } from '../../plan/types.ts';
import { withFault, type Review } from './review.ts';

export type Attempt = {
  /** Its diary's id. */
  id: string;
  scenario: string;
  role: string;
  guided: boolean;
  began: Stamp;
  complete: boolean;
  /** The steps judged, and how many had no fault. */
  total: number;
  right: number;
  missed: StepRef[];
  late: StepRef[];
  wrong: StepRef[];
};

/** What is kept on the device for one plan, the oldest first. */
export type Attempts = { version: 1; attempts: Attempt[] };

const MOST_KEPT = 300;

export function attemptOf({ header, entries }: DiaryState, review: Review): Attempt {
  const refs = (kind: 'missed' | 'late' | 'wrong'): StepRef[] =>
    withFault(review, kind).map(({ ref }) => ref);
  const { at, offset } = entries[0]!;
  return {
    id: header.id,
    ...header.practice!,
    role: header.role.id,
    began: { at, offset },
    complete: review.complete,
    total: review.steps.length,
    right: review.steps.filter(({ faults }) => faults.length === 0).length,
    missed: refs('missed'),
    late: refs('late'),
    wrong: refs('wrong'),
  };
}

const isSound = (attempt: Partial<Attempt> | null): attempt is Attempt =>
  [attempt?.began?.at, attempt?.began?.offset, attempt?.total, attempt?.right].every(Number.isFinite) &&
  [attempt?.missed, attempt?.late, attempt?.wrong].every(Array.isArray);

/** Undefined for a later version's list, which must not be overwritten. Damaged attempts are dropped. */
export function readAttempts(stored: unknown): Attempts | undefined {
  const { version, attempts } = (stored ?? {}) as { version?: unknown; attempts?: unknown };
  if (typeof version === 'number' && version > 1) return undefined;
  return { version: 1, attempts: Array.isArray(attempts) ? attempts.filter(isSound) : [] };
}

export const withAttempt = ({ attempts }: Attempts, attempt: Attempt): Attempts => ({
  version: 1,
  attempts: [...attempts, attempt].slice(-MOST_KEPT),
});

/** The attempts at one role of one scenario, the latest first. */
export const attemptsAt = (
  attempts: Attempt[],
  { scenario, role }: Pick<Attempt, 'scenario' | 'role'>,
): Attempt[] =>
  attempts
    .filter((each) => each.scenario === scenario && each.role === role)
    .sort((a, b) => b.began.at - a.began.at);

const shareOf = ({ right, total }: Attempt): number => (total > 0 ? right / total : 1);

/** Only a scenario played to its end can be the best. */
export const bestOf = (attempts: Attempt[]): Attempt | undefined =>
  attempts.filter(({ complete }) => complete).sort((a, b) => shareOf(b) - shareOf(a))[0];

/** How an attempt compares with the earlier ones in the same mode. Empty if there is nothing to compare. */
export function comparison(attempt: Attempt, earlier: Attempt[]): string {
  const best = bestOf(earlier.filter(({ guided }) => guided === attempt.guided));
  if (!best || !attempt.complete) return '';
  const score = `${best.right} su ${best.total}`;
  if (shareOf(attempt) > shareOf(best)) return `È il tuo risultato migliore: prima era ${score}.`;
  return shareOf(attempt) === shareOf(best)
    ? 'Hai eguagliato il tuo risultato migliore.'
    : `Il tuo risultato migliore è ${score}.`;
}
