import { readAttempts, withAttempt, type Attempt } from '../drill/practice/attempts.ts';
import { readLocal, writeLocal } from './local.ts';

const nameFor = (plan: string): string => `practice:${plan}`;

export const loadAttempts = (plan: string): Attempt[] =>
  readAttempts(readLocal(nameFor(plan)))?.attempts ?? [];

/** Says whether the attempt was new, so that reading a debrief twice counts its mistakes once. */
export function keepAttempt(plan: string, attempt: Attempt): boolean {
  const stored = readAttempts(readLocal(nameFor(plan)));
  if (!stored || stored.attempts.some(({ id }) => id === attempt.id)) return false;
  writeLocal(nameFor(plan), withAttempt(stored, attempt));
  return true;
}
