// The director's list of keys. It is small, and localStorage lets a page read it without waiting.
import { atom, onMount } from 'nanostores';
import { isNamedKey } from '../signature/key-card.ts';
import { sameName, type NamedKey } from '../signature/trust.ts';
import { readLocal, writeLocal } from './local.ts';

const NAME = 'known-keys';

export function knownKeys(): NamedKey[] {
  const stored = readLocal<unknown>(NAME);
  return Array.isArray(stored) ? stored.filter(isNamedKey) : [];
}

/** It follows other tabs too: a key is often added from a link while the debrief is open. */
export const $knownKeys = atom<NamedKey[]>([]);

onMount($knownKeys, () => {
  const refresh = (): void => $knownKeys.set(knownKeys());
  refresh();
  globalThis.addEventListener?.('storage', refresh);
  return () => globalThis.removeEventListener?.('storage', refresh);
});

function save(keys: NamedKey[]): void {
  writeLocal(NAME, keys);
  $knownKeys.set(keys);
}

const without = (key: NamedKey): NamedKey[] =>
  knownKeys().filter(({ name, fingerprint }) => fingerprint !== key.fingerprint || !sameName(name, key.name));

/** A post may have several devices, and a device may serve several posts. */
export function addKnownKey({ name, fingerprint }: NamedKey): void {
  const key = { name, fingerprint };
  save([...without(key), key].sort((a, b) => a.name.localeCompare(b.name, 'it')));
}

export const removeKnownKey = (key: NamedKey): void => save(without(key));
