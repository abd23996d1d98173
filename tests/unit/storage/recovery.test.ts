import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { readBackup } from '../../../src/diary/backup.ts';
import { diaryOf, withoutPersonalData } from '../../../src/diary/chain.ts';
import { makeBackup } from '../../../src/storage/backups.ts';
import { eraseDatabase, withDatabase } from '../../../src/storage/database.ts';
import { deleteDiary } from '../../../src/storage/delete-diary.ts';
import { listDiaries } from '../../../src/storage/diaries.ts';
import { $restored, dismissRestored } from '../../../src/storage/restored.ts';
import { rangeAfter, readEntries } from '../../../src/storage/rows.ts';
import { $copyFailing } from '../../../src/storage/second-copy.ts';
import type { Session } from '../../../src/storage/session.ts';
import { storeDiary } from '../../../src/storage/store-diary.ts';
import { open, say, start, stored } from './support.ts';

/** The text of each file of each cache. Node has no Cache API; the browser tests use the real ones. */
const disk = new Map<string, Map<string, string>>();
let isFull = false;

vi.stubGlobal('caches', {
  keys: async () => [...disk.keys()],
  has: async (name: string) => disk.has(name),
  delete: async (name: string) => disk.delete(name),
  async open(name: string) {
    const files = disk.get(name) ?? disk.set(name, new Map()).get(name);
    return {
      keys: async () => [...files.keys()].map((url) => ({ url })),
      match: async (url: string) => (files.has(url) ? new Response(files.get(url)) : undefined),
      delete: async (url: string) => files.delete(url),
      async put(url: string, response: Response) {
        if (isFull) throw new DOMException('full', 'QuotaExceededError');
        files.set(url, await response.text());
      },
    };
  },
});

const filesOf = (slot: string) => disk.get(`diario-di-sala:copy:${slot}`) ?? new Map<string, string>();
const copyOf = (slot: string) =>
  [...filesOf(slot).values()].flatMap((json) => JSON.parse(json)).sort((a, b) => a.seq - b.seq);
const copied = ({ slot, state }: Session) =>
  vi.waitFor(() => expect(copyOf(slot)).toEqual(state.entries), 10_000);

async function diaryOfLength(length: number) {
  const session = await start();
  while (session.state.entries.length < length) await session.record(say('Posto 12A', true));
  await copied(session);
  return session;
}

beforeEach(async () => {
  await eraseDatabase();
  disk.clear();
  dismissRestored();
});
afterEach(() => void (isFull = false));

describe('the second copy', () => {
  it('holds each entry once, and brings an erased diary back to its slot', async () => {
    const { slot, state } = await diaryOfLength(260);
    expect(filesOf(slot).size).toBe(3);
    await eraseDatabase();
    expect(await listDiaries()).toMatchObject([{ slot, count: 260 }]);
    expect([await readEntries(slot), $restored.get()]).toEqual([state.entries, [slot]]);
  });

  it.each([
    ['its last rows', (slot: string) => rangeAfter(slot, 4)],
    ['a row in the middle', (slot: string) => IDBKeyRange.only([slot, 4])],
    ['its first row', (slot: string) => IDBKeyRange.only([slot, 1])],
  ])('mends a diary that has lost %s', async (_, lost) => {
    const { slot, state } = await diaryOfLength(6);
    await withDatabase((database) => database.delete('entries', lost(slot)));
    expect((await open(slot)).state.entries).toEqual(state.entries);
    expect([await readEntries(slot), $restored.get()]).toEqual([state.entries, [slot]]);
  });

  it('mends an altered row before it goes into a backup', async () => {
    const { slot, state } = await diaryOfLength(5);
    await withDatabase((database) => database.put('entries', { ...state.entries[2], at: 1 }, [slot, 3]));
    const { files, leftOut } = await makeBackup();
    expect(leftOut).toEqual([]);
    expect(readBackup(new Uint8Array(await files[0].arrayBuffer())).diaries[0].diary.entries).toEqual(
      state.entries,
    );
  });

  it('is not believed where it was altered', async () => {
    const { slot, state } = await diaryOfLength(4);
    const [[name, json]] = filesOf(slot);
    filesOf(slot).set(name, json.replace(/(.*)Posto 12A/, '$1Posto 13B'));
    await eraseDatabase();
    expect((await open(slot)).state.entries).toEqual(state.entries.slice(0, 3));
  });

  it('keeps both continuations if a stale tab wrote to an erased database', async () => {
    const first = await diaryOfLength(2);
    const stale = await open(first.slot);
    await first.record(say('uno'));
    await first.record(say('due'));
    await copied(first);
    await eraseDatabase();
    await stale.record(say('altro'));
    const slots = (await listDiaries()).map(({ slot }) => slot).sort();
    expect(await Promise.all(slots.map(stored))).toEqual([['altro'], ['uno', 'due']]);
    dismissRestored();
    expect([(await listDiaries({ compareAll: true })).length, $restored.get()]).toEqual([2, []]);
  });

  it('is made for a diary of an earlier release, which has none', async () => {
    const session = await diaryOfLength(3);
    disk.clear();
    await listDiaries();
    await copied(session);
    expect($restored.get()).toEqual([]);
  });

  it('keeps restored personal data, whatever a tab without them writes', async () => {
    const { state, slot: original } = await diaryOfLength(4);
    await deleteDiary(original);
    const { slot } = await storeDiary(withoutPersonalData(diaryOf(state.entries)).entries);
    const stripped = await open(slot);
    await storeDiary(state.entries);
    await stripped.record(say('dopo'));
    await vi.waitFor(() => expect(copyOf(slot).at(-1).seq).toBe(5));
    await eraseDatabase();
    expect((await open(slot)).state.entries).toEqual([...state.entries, stripped.state.entries[4]]);
  });

  it('goes with its diary, and returns whole if a tab writes on', async () => {
    const session = await diaryOfLength(102);
    await deleteDiary(session.slot);
    expect([disk.size, await listDiaries()]).toEqual([0, []]);
    await session.record(say('dopo'));
    await copied(session);
  });

  it('says when it fails, stops no entry, and catches up', async () => {
    const session = await diaryOfLength(2);
    isFull = true;
    await session.record(say('uno'));
    await vi.waitFor(() => expect($copyFailing.get()).toBe(true));
    expect(session.saved).toBe(3);
    isFull = false;
    await session.record(say('due'));
    await copied(session);
    await vi.waitFor(() => expect($copyFailing.get()).toBe(false));
  });
});
