// Entries that the database would not take are kept in two other places. localStorage has a quota of its
// own and takes them at once, even as the page closes. The second copy's files survive a kill.
import { randomId } from '../diary/chain.ts';
import type { Entry } from '../diary/types.ts';
import { openFiles, orElse, readFiles } from './copy-files.ts';
import { localNames, outlivesPage, readLocal, writeLocal } from './local.ts';
import type { Refused } from './working-diary.ts';

export type Kept = { entries: Entry[]; refused: Refused[] };

const SUFFIX = ':unsaved';

export const isUnsavedFile = (name: string): boolean => name.startsWith('unsaved-');

export const slotsWithUnsaved = (): string[] =>
  localNames('')
    .filter((name) => name.endsWith(SUFFIX))
    .map((name) => name.slice(0, -SUFFIX.length));

/** One tab's hold on a diary's unsaved entries. It leaves alone those of other tabs, which it has not seen. */
export class UnsavedEntries {
  readonly #slot: string;
  /** The ids of the entries, and the names of the files, that this tab has taken charge of. */
  readonly #ids = new Set<string>();
  #files: string[] = [];
  #queue: Promise<unknown> = Promise.resolve();

  constructor(slot: string) {
    this.#slot = slot;
  }

  /** Takes charge of what earlier pages left, given the names of the diary's files. The lists may overlap. */
  async collect(names: string[]): Promise<Kept[]> {
    this.#files = names.filter(isUnsavedFile);
    const local = readLocal<Kept>(this.#slot + SUFFIX) ?? [];
    const found = (await readFiles<Kept>(this.#slot, this.#files)).concat(local);
    for (const { entries } of found) for (const { id } of entries) this.#ids.add(id);
    return found;
  }

  /** Replaces what this tab keeps. Returns whether a reload would find it. */
  keep(own: Kept): boolean {
    const name = this.#slot + SUFFIX;
    for (const { id } of own.entries) this.#ids.add(id);
    const foreign = readLocal<Kept>(name)?.entries.filter(({ id }) => !this.#ids.has(id)) ?? [];
    const all = { entries: [...foreign, ...own.entries], refused: own.refused };
    writeLocal(name, all.entries.length + all.refused.length > 0 ? all : undefined);
    this.#queue = this.#queue.then(() => orElse(() => this.#replaceFiles(own), undefined));
    return outlivesPage(name);
  }

  async #replaceFiles(own: Kept): Promise<void> {
    const old = this.#files;
    const fresh = own.entries.length + own.refused.length > 0 ? [`unsaved-${randomId()}`] : [];
    if (old.length + fresh.length === 0) return;
    const files = await openFiles(this.#slot);
    for (const name of fresh) await files.write(name, own);
    this.#files = fresh;
    for (const name of old) await files.remove(name);
  }
}
