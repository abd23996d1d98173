import { atom } from 'nanostores';
import { lacksPersonalData, randomId } from '../diary/chain.ts';
import { nextEntry, type Input } from '../diary/recorder.ts';
import { Refusal } from '../diary/rules.ts';
import { apply, type DiaryState } from '../diary/state.ts';
import { stampAt } from '../base/time.ts';
import type { Entry } from '../diary/types.ts';
import { append, type MakeEntry } from './append.ts';
import { recoverDrafts } from './drafts.ts';
import { Stalled, withDeadline, type StorageError } from './failure.ts';
import { loadDiary } from './load-diary.ts';
import { otherTabs, type OtherTabs } from './other-tabs.ts';
import { isPageLeft } from './page-life.ts';
import { linkedRun, readEntries } from './rows.ts';
import { SecondCopy } from './second-copy.ts';
import { UnsavedEntries, type Kept } from './unsaved-entries.ts';
import type { WorkingDiary } from './working-diary.ts';

/** What to record. A function sees the diary as it stands at the moment of writing, and may throw a Refusal. */
export type Source = Input | ((state: DiaryState) => Input);

/** Entries that the operator made and the database has not stored. `entries` are the tail of `state.entries`. */
type Unsaved = Kept & {
  /** Why the database failed. */
  error?: string;
  needsReload?: boolean;
  /** Whether they are kept somewhere that a reload would find them. */
  keptElsewhere?: boolean;
};

/** How long a write may take before its entry is shown as not saved. */
const WRITE_PATIENCE_MS = 3000;
/** How long the news from other tabs may hold back whoever waits for it, such as an export. */
const REFRESH_PATIENCE_MS = 1500;

/**
 * One diary, open in this tab. It takes writes in turn and tells the screen, the other tabs and the
 * second copy. A write succeeds only at the stored end of the chain, so tabs cannot fork it. If storage
 * fails or hangs the diary goes on, marked as unsaved, and the next write that succeeds stores everything.
 */
export class Session {
  readonly slot: string;
  /** Changes whenever `state` does. */
  readonly $revision = atom(0);
  readonly $unsaved = atom<Unsaved>({ entries: [], refused: [] });

  readonly #secondCopy: SecondCopy;
  readonly #diary: WorkingDiary;
  readonly #unsaved: UnsavedEntries;
  readonly #tabs: OtherTabs;
  #queue: Promise<unknown> = Promise.resolve();
  #failure?: StorageError;
  #closed = false;

  constructor(slot: string, diary: WorkingDiary, unsaved = new UnsavedEntries(slot)) {
    this.slot = slot;
    this.#secondCopy = new SecondCopy(slot);
    this.#diary = diary;
    this.#unsaved = unsaved;
    this.#tabs = otherTabs(slot, () => void this.refresh());
  }

  /** Undefined if the device has no such diary. Its drafts, and entries left unsaved by an earlier page, come back too. */
  static async open(slot: string): Promise<Session | undefined> {
    const unsaved = new UnsavedEntries(slot);
    const [loaded] = await Promise.all([loadDiary(slot, unsaved), recoverDrafts(`${slot}:`)]);
    if (!loaded) return undefined;
    const session = new Session(slot, loaded.diary, unsaved);
    session.#failure = loaded.failure;
    if (loaded.diary.waiting.length > 0) await session.retry();
    else session.#publish();
    session.#passOn();
    return session;
  }

  get state(): DiaryState {
    return this.#diary.state;
  }

  /** How many of `state.entries` are stored. */
  get saved(): number {
    return this.#diary.saved;
  }

  /**
   * Records an entry, timed now. Rejects with a Refusal if the diary does not accept it. A storage
   * failure does not reject: the entry is kept, and `$unsaved` says so.
   */
  record(source: Source): Promise<void> {
    const occasion = { id: randomId(), ...stampAt(Date.now()) };
    // A write that was given up may still land, so the entry that waits must be the very same, salts included.
    let made: Entry | undefined;
    const make: MakeEntry = (state) => {
      if (state.ids.has(occasion.id)) return undefined;
      if (made && made.prev === state.entries.at(-1)?.hash) return made;
      const input = typeof source === 'function' ? source(state) : source;
      return (made = nextEntry(state, { ...input, ...occasion, operator: state.operator }));
    };
    // While the database hangs, each tap must not hang in turn.
    return this.#inTurn(() => (this.#failure instanceof Stalled ? this.#hold(make) : this.#write(make)));
  }

  /** Stores the entries that are waiting. */
  retry(): Promise<void> {
    return this.#inTurn(() => this.#write(() => undefined));
  }

  /** Picks up what other tabs have written. It ends after every entry recorded so far is in `state`. */
  async refresh(): Promise<void> {
    // Another tab may have restored the personal fields of a diary that came without them.
    const from = lacksPersonalData(this.state.entries) ? 0 : this.saved;
    const before = this.state.entries[from - 1];
    const read = await withDeadline(readEntries(this.slot, from), REFRESH_PATIENCE_MS).catch(() => []);
    const stored = linkedRun(read, before);
    await this.#inTurn(() => {
      // A write of this tab may have overtaken the read.
      const isCurrent = from + stored.length >= this.saved && from <= this.saved;
      if (stored.length === 0 || !isCurrent) return;
      this.#diary.takeStored(from, stored);
      this.#publish();
    });
  }

  dismissRefused(): void {
    this.#diary.refused = [];
    this.#publish();
  }

  close(): void {
    this.#closed = true;
    this.#tabs.close();
  }

  #inTurn(work: () => Promise<void> | void): Promise<void> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  async #write(make: MakeEntry): Promise<void> {
    const waiting = new AbortController();
    const { signal } = waiting;
    const stopWaiting = (): void => waiting.abort(new Stalled());
    const onLoss = (): void => this.#secondCopy.startAfresh();
    const attempt = append({ slot: this.slot, diary: this.#diary, make, signal, onLoss });
    // A page that is being left will not see the answer, so its entry must be put by at once.
    globalThis.addEventListener?.('pagehide', stopWaiting, { signal });
    if (isPageLeft()) queueMicrotask(stopWaiting);
    try {
      const next = await withDeadline(attempt, WRITE_PATIENCE_MS, signal).finally(stopWaiting);
      if (next) apply(this.state, next);
      this.#diary.saved = this.state.entries.length;
      this.#failure = undefined;
      this.#publish();
      this.#passOn();
    } catch (error) {
      if (error instanceof Refusal) {
        this.#publish();
        throw error;
      }
      this.#failure = error as StorageError;
      // Whichever way the hung write ends, that is the moment to try again.
      if (error instanceof Stalled)
        void Promise.allSettled([attempt]).then(() => (this.#closed ? undefined : this.retry()));
      this.#hold(make);
    }
  }

  /** Adds the entry to the diary in memory only. */
  #hold(make: MakeEntry): void {
    try {
      const next = make(this.state);
      if (next) apply(this.state, next);
    } finally {
      this.#publish();
    }
  }

  #publish(): void {
    const kept = { entries: this.#diary.waiting, refused: this.#diary.refused };
    const keptElsewhere = this.#unsaved.keep(kept);
    const { message: error, needsReload } = this.#failure ?? {};
    this.$unsaved.set({ ...kept, error, needsReload, keptElsewhere });
    this.$revision.set(this.$revision.get() + 1);
  }

  /** The other tabs and the second copy wait until this tab has drawn the entry. */
  #passOn(): void {
    setTimeout(() => {
      if (this.#closed) return;
      this.#tabs.tell();
      void this.#secondCopy.update(this.state.entries.slice(0, this.saved));
    });
  }
}
