import { atom } from 'nanostores';
import { readLocal, writeLocal } from './local.ts';

const NAME = 'restored';

/** The slots of the diaries that came back from their second copy, until the operator has read the news. */
export const $restored = atom(readLocal<string[]>(NAME) ?? []);

export function noteRestored(slot: string): void {
  $restored.set([...new Set([...(readLocal<string[]>(NAME) ?? []), slot])]);
  writeLocal(NAME, $restored.get());
}

export function dismissRestored(): void {
  $restored.set([]);
  writeLocal(NAME, undefined);
}
