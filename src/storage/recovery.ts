// Mends the database from the second copy, and the second copy from the database. It loads only when
// the two disagree. Nothing is taken on trust: an entry counts only if its hashes hold.
import { countPersonalValues } from '../diary/chain.ts';
import { entryProblem } from '../diary/chain-check.ts';
import { fold } from '../diary/state.ts';
import type { Entry } from '../diary/types.ts';
import { fileNames, openFiles, orElse, readFiles } from './copy-files.ts';
import { BULK, committed, withDatabase, type StoredSummary } from './database.ts';
import { StorageError } from './failure.ts';
import { mendFiles } from './file-bytes.ts';
import { noteRestored } from './restored.ts';
import { rangeAfter, linkedRun, putEntries, readEntries, writing } from './rows.ts';
import { copiedCount, piecesIn, SecondCopy } from './second-copy.ts';
import { storeDiary } from './store-diary.ts';
import { summarise } from './summary.ts';
import { UnsavedEntries } from './unsaved-entries.ts';

/** Part of a diary is gone from both copies. What is left of it is not touched. */
export class DamagedDiary extends StorageError {
  constructor() {
    super(
      'Questo diario è danneggiato e la seconda copia non basta a ricomporlo. Dai tuoi diari puoi scaricare ciò che ne resta.',
    );
  }
}

function follows(entry: Entry, before: Entry | undefined): boolean {
  try {
    return !entryProblem(entry, before);
  } catch {
    return false;
  }
}

/** Every chain that can be built from the first entry on, the longest first. Usually there is one. */
function chainsIn(candidates: Entry[]): Entry[][] {
  const sound = new Map<string | null, Entry>();
  for (const entry of candidates.filter((each) => each?.seq > 0).sort((a, b) => a.seq - b.seq)) {
    const twin = sound.get(entry.hash);
    const addsNothing = twin && countPersonalValues(entry) <= countPersonalValues(twin);
    if (!addsNothing && follows(entry, sound.get(entry.prev))) sound.set(entry.hash, entry);
  }
  const continued = new Set([...sound.values()].map(({ prev }) => prev));
  const chainTo = (last: Entry): Entry[] => {
    const chain: Entry[] = [];
    for (let entry: Entry | undefined = last; entry; entry = sound.get(entry.prev)) chain.push(entry);
    return chain.reverse();
  };
  return [...sound.values()]
    .filter(({ hash }) => !continued.has(hash))
    .reverse()
    .map(chainTo);
}

const readCopy = async (slot: string, names: string[]): Promise<Entry[]> =>
  (
    await readFiles<Entry[]>(
      slot,
      piecesIn(names).map(({ name }) => name),
    )
  ).flat();

/** Whatever can still be read of a diary, unchecked, for someone to piece together. */
export async function remainsOf(slot: string): Promise<Record<string, unknown[]>> {
  const rows = await withDatabase((database) => database.getAll('entries', rangeAfter(slot, 0)), BULK).catch(
    () => [],
  );
  const names = await fileNames(slot);
  const unsaved = await new UnsavedEntries(slot).collect(names);
  return { database: rows, secondCopy: await readCopy(slot, names), unsaved };
}

function parsePack(json: string): Entry[] {
  try {
    return JSON.parse(json);
  } catch {
    return [];
  }
}

type Mended = { entries: Entry[]; branches: Entry[][]; changed: boolean };

/** One transaction, so that a tab that is writing meanwhile loses nothing. */
function mendRows(slot: string, copy: Entry[]): Promise<Mended> {
  return withDatabase((database) => {
    const transaction = writing(database);
    const mend = async (): Promise<Mended> => {
      const rows = await transaction.objectStore('entries').getAll(rangeAfter(slot, 0));
      const packs = await transaction.objectStore('packs').getAll(rangeAfter(slot, 0));
      const chains = chainsIn([...rows, ...packs.flatMap(parsePack), ...copy]);
      // The slot keeps the chain that its rows were on, since a tab may be showing it.
      const onRows = linkedRun(rows).at(-1);
      const entries =
        chains.find((chain) => chain[(onRows?.seq ?? 0) - 1]?.hash === onRows?.hash) ?? chains[0] ?? [];
      if (rows.some((row) => row?.seq > (chains[0]?.length ?? 0))) throw new DamagedDiary();
      if (entries.length === 0) return { entries, branches: [], changed: false };
      await Promise.all([
        transaction.objectStore('entries').delete(rangeAfter(slot, entries.length)),
        transaction.objectStore('packs').delete(rangeAfter(slot, entries.length)),
        transaction.objectStore('diaries').put(summarise(slot, fold(entries))),
        putEntries(transaction, slot, entries, entries),
      ]);
      const changed = entries.some((entry, index) => entry !== rows[index]);
      return { entries, branches: chains.filter((chain) => chain !== entries), changed };
    };
    return committed(transaction, mend());
  }, BULK);
}

type Recovered = { entries: Entry[]; failure?: StorageError };

/**
 * Makes a diary whole from its rows, its packs, its second copy and `alsoFrom`, and stores it. If the
 * database fails, or is known to (`failure`), it gives what the second copy holds, with the reason.
 */
export async function recoverDiary(
  slot: string,
  { alsoFrom = [], failure }: { alsoFrom?: Entry[]; failure?: StorageError } = {},
): Promise<Recovered> {
  const names = await fileNames(slot);
  const copy = await readCopy(slot, names);
  try {
    if (failure) throw failure;
    const { entries, branches, changed } = await mendRows(slot, [...copy, ...alsoFrom]);
    if (entries.length === 0 && copy.length > 0) throw new DamagedDiary();
    for (const branch of branches) await storeDiary(branch);
    if (changed || branches.length > 0) noteRestored(slot);
    // A branch now has a slot and a copy of its own, and left here it would be found again at every start.
    const heads = new Set(branches.map((branch) => branch.at(-1)!.hash));
    await new SecondCopy(slot).update(entries);
    for (const { name, hash } of piecesIn(names))
      if (heads.has(hash)) await orElse(async () => (await openFiles(slot)).remove(name), undefined);
    // Whatever took the entries may have taken the files. The diary need not wait for them.
    if (entries.some(({ kind }) => kind === 'file')) void mendFiles();
    return { entries };
  } catch (error) {
    if (error instanceof DamagedDiary) throw error;
    // Nothing of `alsoFrom`: it has not been stored, and must not pass for saved.
    return { entries: chainsIn(copy)[0] ?? [], failure: error as StorageError };
  }
}

/** Restores the diaries that the database lacks, in whole or in part, and copies the others in the background. */
export async function bringIntoStep(slots: string[], summaries: StoredSummary[]): Promise<void> {
  const uncopied: string[] = [];
  for (const slot of slots) {
    const count = summaries.find((each) => each.slot === slot)?.count ?? 0;
    // One that cannot be mended is reported where it is listed or opened.
    if (copiedCount(await fileNames(slot)) > count) await recoverDiary(slot).catch(() => undefined);
    else uncopied.push(slot);
  }
  const copyAll = async (): Promise<void> => {
    for (const slot of uncopied)
      await new SecondCopy(slot).update(linkedRun(await readEntries(slot).catch(() => [])));
  };
  void copyAll();
}
