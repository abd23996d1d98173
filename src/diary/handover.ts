import { Refusal } from './rules.ts';
import type { DiaryState } from './state.ts';
import { openStepKeys } from './steps.ts';
import type { Body, EntryOf } from './types.ts';

/** The handover that ends a diary, if it ends with one: its relief has not written anything yet. */
export function pendingHandover(state: DiaryState): EntryOf<'handover'> | undefined {
  const last = state.entries.at(-1);
  return last?.kind === 'handover' ? last : undefined;
}

/** `fromKey` is given when another device takes over from a signed PDF. */
export function handover(state: DiaryState, relief: string, faults: string, fromKey?: string): Body {
  const to = relief.trim();
  if (!to) throw new Refusal('Scrivi il nome di chi subentra.');
  // The first device may have recorded this same handover before exporting.
  const announced = fromKey ? pendingHandover(state) : undefined;
  const from = announced?.to === to ? announced.from : state.operator;
  return { kind: 'handover', from, to, faults: faults.trim(), openSteps: openStepKeys(state), fromKey };
}
