import { atom, onMount } from 'nanostores';
import { keptBaseMap, removeBaseMap, type KeptBaseMap } from '../../../storage/base-map.ts';
import { otherTabs, type OtherTabs } from '../../../storage/other-tabs.ts';
import { askToPersist } from '../../../storage/persistence.ts';
import { checkAndKeep } from './client.ts';
import type { Problem, UnusableMap } from './problem.ts';

/** Undefined until the device has been read, and null if it has no map. */
export const $baseMap = atom<KeptBaseMap | null | undefined>(undefined);

/** The file being taken in, or why the last one was refused. It outlives the dialog, as the copy does. */
export const $intake = atom<{ name: string; progress?: number; problem?: Problem } | undefined>(undefined);

let tabs: OtherTabs | undefined;

async function refresh(): Promise<void> {
  const kept = (await keptBaseMap().catch(() => undefined)) ?? null;
  if (kept?.id !== $baseMap.value?.id || $baseMap.value === undefined) $baseMap.set(kept);
}

onMount($baseMap, () => {
  tabs ??= otherTabs('base-map', refresh);
  void refresh();
});

export async function chooseBaseMap(file: File): Promise<void> {
  const { name } = file;
  if ($intake.get()?.progress !== undefined) return;
  $intake.set({ name, progress: 0 });
  // A fuller device is likelier to clear the site, diaries included.
  void askToPersist();
  try {
    await checkAndKeep(file, (progress) => $intake.set({ name, progress }));
    await refresh();
    tabs?.tell();
    $intake.set(undefined);
  } catch (error) {
    const { message, command } = error as UnusableMap;
    $intake.set({ name, problem: { text: message, command } });
  }
}

export async function discardBaseMap(): Promise<void> {
  await removeBaseMap().catch(() => {
    throw new Error('La carta non è stata rimossa. Chiudi le altre schede del sito e riprova.');
  });
  $intake.set(undefined);
  await refresh();
  tabs?.tell();
}
