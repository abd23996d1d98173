// The device's diaries as a whole: listing, backing up, restoring, taking one over.
import { backupSizeProblem, readBackup, writeBackups } from '../diary/backup.ts';
import { diaryOf, lacksPersonalData } from '../diary/chain.ts';
import { fold } from '../diary/state.ts';
import { handover } from '../diary/handover.ts';
import { formatIso, stampAt } from '../diary/time.ts';
import type { Diary } from '../diary/types.ts';
import type { Summary } from './database.ts';
import { storeDiary, type Stored } from './copies.ts';
import { listDiaries, summarise, withExports } from './diaries.ts';
import { localNames, writeLocal } from './local.ts';
import { Session } from './session.ts';

export type Shelf = { diaries: Summary[]; problem?: string };

async function withSession<T>(
  slot: string,
  use: (session: Session) => T | Promise<T>,
): Promise<T | undefined> {
  const session = await Session.open(slot);
  try {
    return session && (await use(session));
  } finally {
    session?.close();
  }
}

/** Every diary, including those with entries that never reached the database. Opening them tries again. */
export async function readShelf(): Promise<Shelf> {
  const waiting: Summary[] = [];
  for (const name of localNames('').filter((each) => each.endsWith(':unsaved'))) {
    const slot = name.slice(0, -':unsaved'.length);
    const summary = await withSession(
      slot,
      ({ state, saved }) => saved < state.entries.length && withExports(summarise(slot, state)),
    ).catch(() => undefined);
    if (summary) waiting.push(summary);
  }
  try {
    const stored = await listDiaries();
    return {
      diaries: [...waiting, ...stored.filter(({ slot }) => !waiting.some((each) => each.slot === slot))],
    };
  } catch (error) {
    return { diaries: waiting, problem: (error as Error).message };
  }
}

export async function backupFiles(): Promise<File[]> {
  const kept = [];
  for (const { slot, exported } of (await readShelf()).diaries) {
    const diary = await withSession(slot, ({ state }) => diaryOf(state.entries));
    if (diary) kept.push({ diary, exported });
  }
  const now = stampAt(Date.now());
  const name = `diari-${formatIso(now).slice(0, 16).replace('T', '-').replace(':', '')}`;
  return writeBackups(kept, now).map(
    (text, index, all) =>
      new File([text], `${name}${all.length > 1 ? `-parte-${index + 1}` : ''}.json`, {
        type: 'application/json',
      }),
  );
}

export async function restore(file: File): Promise<{ stored: Stored[]; problems: string[] }> {
  const tooLarge = backupSizeProblem(file.size);
  if (tooLarge) return { stored: [], problems: [tooLarge] };
  const { diaries, problems } = readBackup(new Uint8Array(await file.arrayBuffer()));
  const stored: Stored[] = [];
  for (const { diary, exported } of diaries) stored.push(await storeDiary(diary.entries, exported));
  return { stored, problems };
}

/** Continues a verified diary on this device, and returns its slot. */
export async function takeOver(
  diary: Diary,
  relief: string,
  faults: string,
  fromKey: string,
): Promise<string> {
  // Refuses a missing name before anything is stored.
  handover(fold(diary.entries), relief, faults, fromKey);
  const { slot } = await storeDiary(diary.entries, lacksPersonalData(diary.entries) ? 0 : diary.count);
  writeLocal('operator', { name: relief.trim() });
  await withSession(slot, (session) => session.record((state) => handover(state, relief, faults, fromKey)));
  return slot;
}
