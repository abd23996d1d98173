import { atom } from 'nanostores';
import { randomId } from '../diary/chain.ts';
import { nextEntry, type Input } from '../diary/recorder.ts';
import { Refusal } from '../diary/rules.ts';
import { apply, fold, type DiaryState } from '../diary/state.ts';
import { stampAt } from '../diary/time.ts';
import type { Draft, Entry } from '../diary/types.ts';
import { appendAfterReading, appendAtOnce, type Make } from './append.ts';
import { readLocal, writeLocal } from './local.ts';
import { readEntries } from './rows.ts';

/** What to record. A function sees the diary as it stands at the moment of writing, and may throw a Refusal. */
export type Source = Input | ((state: DiaryState) => Input);

/** Entries that the operator made and the device has not stored. */
type Unsaved = {
  /** Chained and waiting for storage to work again. They are the tail of `state.entries`. */
  entries: Entry[];
  error?: string;
  /** Entries that waited, and that the diary no longer accepts because another tab moved on. */
  refused: { entry: Entry; reason: string }[];
};

/** A waiting entry as a draft again. If it corrects another waiting one, that one's number has changed. */
function draftFrom(
  { seq, prev, hash, personal, ...draft }: Entry,
  waiting: Entry[],
  state: DiaryState,
): Draft {
  const values = Object.entries(personal ?? {}).map(([name, { value = '' }]) => [name, value]);
  if (draft.kind === 'correction') {
    const amended = waiting.findLast((each) => each.seq === draft.amends);
    if (amended) draft.amends = state.entries.find(({ id }) => id === amended.id)?.seq ?? 0;
  }
  return { ...draft, personal: Object.fromEntries(values) };
}

/**
 * One diary, open in this tab. A write succeeds only at the stored end of the chain, so tabs cannot
 * fork it. If storage fails the diary goes on in memory, marked as
 * unsaved, and the next write that succeeds stores everything.
 */
export class Session {
  readonly slot: string;
  state: DiaryState;
  /** Changes whenever `state` does. */
  readonly $revision = atom(0);
  readonly $unsaved = atom<Unsaved>({ entries: [], refused: [] });
  /** How many of `state.entries` the database has committed. */
  saved: number;

  #queue: Promise<unknown> = Promise.resolve();
  #channel?: BroadcastChannel;
  /** The ids of the unsaved entries that this tab has taken charge of. */
  readonly #held = new Set<string>();

  constructor(slot: string, entries: Entry[], saved: number) {
    this.slot = slot;
    this.state = fold(entries);
    this.saved = saved;
    this.#channel = new BroadcastChannel(`diario-di-sala:${slot}`);
    this.#channel.onmessage = () => void this.refresh();
  }

  /** Undefined if the device has no such diary. Entries left unsaved by an earlier page come back too. */
  static async open(slot: string): Promise<Session | undefined> {
    const waiting = readLocal<Unsaved>(`${slot}:unsaved`);
    const whole = waiting?.entries[0]?.seq === 1;
    const stored = await readEntries(slot).catch((error: Error) => (whole ? [] : Promise.reject(error)));
    if (stored.length === 0 && !whole) return undefined;
    const session = new Session(
      slot,
      stored.length > 0 ? stored : waiting!.entries.slice(0, 1),
      stored.length,
    );
    if (waiting) {
      session.$unsaved.set({ entries: [], refused: waiting.refused });
      session.#adopt([], waiting.entries);
      await session.retry();
    }
    return session;
  }

  /**
   * Records an entry, timed now. Rejects with a Refusal if the diary does not accept it. A storage
   * failure does not reject: the entry is kept, and `$unsaved` says so.
   */
  record(source: Source): Promise<void> {
    const occasion = { id: randomId(), ...stampAt(Date.now()) };
    return this.#write((state) => {
      if (state.ids.has(occasion.id)) return undefined;
      const input = typeof source === 'function' ? source(state) : source;
      return nextEntry(state, { ...input, ...occasion, operator: state.operator });
    });
  }

  /** Stores the entries that are waiting. */
  retry(): Promise<void> {
    return this.#write(() => undefined);
  }

  /** Picks up what other tabs have written. */
  refresh(): Promise<void> {
    return this.#enqueue(async () => {
      const fresh = await readEntries(this.slot, this.saved).catch(() => []);
      if (fresh.length === 0) return;
      this.#adopt(fresh, this.state.entries.slice(this.saved));
      this.#publish(this.$unsaved.get().error);
    });
  }

  dismissRefused(): void {
    this.$unsaved.set({ ...this.$unsaved.get(), refused: [] });
    this.#publish(this.$unsaved.get().error);
  }

  close(): void {
    this.#channel?.close();
    this.#channel = undefined;
  }

  #enqueue(work: () => Promise<void>): Promise<void> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** Takes in entries that are stored already, then chains the waiting ones after them. */
  #adopt(fresh: Entry[], waiting: Entry[]): void {
    if (fresh.length > 0 && this.state.entries.length > this.saved) {
      this.state = fold([...this.state.entries.slice(0, this.saved), ...fresh]);
    } else {
      for (const entry of fresh) apply(this.state, entry);
    }
    this.saved += fresh.length;
    for (const entry of waiting) {
      this.#held.add(entry.id);
      try {
        const follows = entry.prev === this.state.entries.at(-1)?.hash;
        const next = follows ? entry : nextEntry(this.state, draftFrom(entry, waiting, this.state));
        if (next) apply(this.state, next);
      } catch (error) {
        const unsaved = this.$unsaved.get();
        this.$unsaved.set({
          ...unsaved,
          refused: [...unsaved.refused, { entry, reason: (error as Error).message }],
        });
      }
    }
  }

  /** Stores the entry that `make` gives, and any that are waiting, and returns the former. */
  async #commit(make: Make): Promise<Entry | undefined> {
    const catchUp = (stored: number, fresh: Entry[]): Entry | undefined => {
      this.#adopt(fresh, fresh.length > 0 ? this.state.entries.slice(this.saved) : []);
      // Fewer than this tab saved means that the diary was deleted or evicted. All of it goes back.
      this.saved = stored;
      return make(this.state);
    };
    return (await appendAtOnce(this, make).catch(() => undefined)) ?? appendAfterReading(this, catchUp);
  }

  #write(make: Make): Promise<void> {
    return this.#enqueue(async () => {
      let failure = this.$unsaved.get().error;
      try {
        const next = await this.#commit(make);
        if (next) apply(this.state, next);
        this.saved = this.state.entries.length;
        failure = undefined;
        // Other tabs can wait until this one has drawn the entry.
        setTimeout(() => this.#channel?.postMessage(null));
      } catch (error) {
        if (error instanceof Refusal) throw error;
        failure = (error as Error).message;
        const next = make(this.state);
        if (next) apply(this.state, next);
      } finally {
        this.#publish(failure);
      }
    });
  }

  #publish(error: string | undefined): void {
    const before = this.$unsaved.get();
    const unsaved = { entries: this.state.entries.slice(this.saved), error, refused: before.refused };
    const name = `${this.slot}:unsaved`;
    // localStorage has a quota of its own, so it often still works, and carries these over a reload.
    // Another tab's entries, which this one has not seen, stay there.
    for (const { id } of unsaved.entries) this.#held.add(id);
    const foreign = readLocal<Unsaved>(name)?.entries.filter(({ id }) => !this.#held.has(id)) ?? [];
    const kept = { entries: [...foreign, ...unsaved.entries], refused: unsaved.refused };
    writeLocal(name, kept.entries.length + kept.refused.length > 0 ? kept : undefined);
    this.$unsaved.set(unsaved);
    this.$revision.set(this.$revision.get() + 1);
  }
}
