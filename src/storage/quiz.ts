import { readProgress, type Progress } from '../study/quiz/progress.ts';
import { readLocal, writeLocal } from './local.ts';

const nameFor = (plan: string): string => `quiz:${plan}`;

/** Undefined if a later version of the site wrote it. */
export const loadProgress = (plan: string): Progress | undefined => readProgress(readLocal(nameFor(plan)));

/** Reads afresh before each change, so that two tabs keep each other's answers. */
export function changeProgress(plan: string, change: (progress: Progress) => Progress): void {
  const progress = loadProgress(plan);
  if (progress) writeLocal(nameFor(plan), change(progress));
}

export const clearProgress = (plan: string): void => writeLocal(nameFor(plan), undefined);
