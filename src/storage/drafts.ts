// Text that is being typed. localStorage takes each keystroke at once, and is what the screens read. A
// browser may put it on disk half a minute later, so each change also gets a strict write in the database.
// Both carry the change's time, and after a kill the later one wins. A cleared draft keeps its time, so
// that text which was recorded does not come back.
import { committed, STRICT, withDatabase } from './database.ts';
import { localNames, readLocal, writeLocal } from './local.ts';

type StoredDraft = { name: string; value: unknown; at: number };

const KEY = 'draft/';
const TIME = 'draft-time:';

const keysFrom = (start: string): IDBKeyRange => IDBKeyRange.bound(KEY + start, `${KEY}${start}\uffff`);
const timeOf = (name: string): number => readLocal(TIME + name) ?? 0;

const pending = new Map<string, StoredDraft>();
let queue: Promise<unknown> = Promise.resolve();
/** The beginnings of the names that this page has recovered already. */
const recovered: string[] = [];

async function storePending(): Promise<void> {
  const drafts = [...pending.values()];
  if (drafts.length === 0) return;
  await withDatabase((database) => {
    const transaction = database.transaction('documents', 'readwrite', STRICT);
    const send = async (): Promise<unknown> => {
      const requests = drafts.map((draft) => transaction.store.put(draft, KEY + draft.name));
      transaction.commit();
      return Promise.all(requests);
    };
    return committed(transaction, send());
  });
  for (const draft of drafts) if (pending.get(draft.name) === draft) pending.delete(draft.name);
}

/** Undefined clears the draft. Keystrokes that come faster than the disk share a write. */
export function writeDraft(name: string, value: unknown): void {
  if (value === undefined && readLocal(name) === undefined) return;
  const at = Math.max(Date.now(), timeOf(name) + 1);
  writeLocal(name, value);
  writeLocal(TIME + name, at);
  pending.set(name, { name, value, at });
  // A failure leaves the draft in localStorage, and pending. The next entry reports a failing database.
  queue = queue.then(storePending).catch(() => undefined);
}

/**
 * Gives localStorage back what a kill took from the drafts whose names begin with `start`, and says
 * whether there was any. It never rejects.
 */
export async function recoverDrafts(start: string): Promise<boolean> {
  if (recovered.some((done) => start.startsWith(done))) return false;
  const stored = await withDatabase((database) => database.getAll('documents', keysFrom(start))).catch(
    () => [],
  );
  const newer = (stored as StoredDraft[]).filter(({ name, at }) => at > timeOf(name));
  for (const { name, value, at } of newer) {
    writeLocal(name, value);
    writeLocal(TIME + name, at);
  }
  recovered.push(start);
  return newer.length > 0;
}

/** Removes every trace of the drafts whose names begin with `start`. */
export async function deleteDrafts(start: string): Promise<void> {
  for (const name of pending.keys()) if (name.startsWith(start)) pending.delete(name);
  await withDatabase((database) => database.delete('documents', keysFrom(start)));
  for (const name of [...localNames(start), ...localNames(TIME + start)]) writeLocal(name, undefined);
}
