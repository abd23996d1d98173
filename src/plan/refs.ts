import type { StepRef } from './types.ts';

export type RefParts = { phase: string; role: string; step: string; item?: string };

export function stepRef(phase: string, role: string, step: string): StepRef {
  return `${phase}/${role}/${step}`;
}

export function parseRef(ref: StepRef): RefParts {
  const [path = '', item] = ref.split('#');
  const [phase = '', role = '', step = ''] = path.split('/');
  return { phase, role, step, item };
}

export const withoutItem = (ref: StepRef): StepRef => ref.split('#')[0]!;

/** A step's place in the official document, in words. */
export const citation = (source: string): string =>
  `Fonte: ${/^\d+\b(?!\.\d)/.test(source) ? 'punto ' : ''}${source}`;
