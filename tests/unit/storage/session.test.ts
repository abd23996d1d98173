import { afterEach, describe, expect, it, vi } from 'vitest';
import { diaryOf, withoutPersonalData } from '../../../src/diary/chain.ts';
import { draftOf, nextEntry } from '../../../src/diary/recorder.ts';
import { fold } from '../../../src/diary/state.ts';
import { withDatabase } from '../../../src/storage/database.ts';
import { deleteDiary } from '../../../src/storage/delete-diary.ts';
import { listDiaries } from '../../../src/storage/diaries.ts';
import { readEntries } from '../../../src/storage/rows.ts';
import { Session } from '../../../src/storage/session.ts';
import { storeDiary } from '../../../src/storage/store-diary.ts';
import { after } from '../support/diaries.ts';
import { fillDisk, open, say, start, stored, TICK } from './support.ts';

afterEach(() => void vi.restoreAllMocks());

describe('two tabs', () => {
  it('write one chain with every entry', async () => {
    const first = await start();
    const second = await open(first.slot);
    const texts = Array.from({ length: 20 }, (_, index) => String(index));
    await Promise.all(texts.map((text, index) => [first, second][index % 2].record(say(text))));
    expect((await stored(first.slot)).sort()).toEqual(texts.sort());
  });

  it('tick the same step once', async () => {
    const first = await start();
    const second = await open(first.slot);
    await Promise.all([first.record(TICK), second.record(TICK)]);
    expect(await stored(first.slot)).toEqual(['step']);
  });

  it('refuse an entry after the other has closed the diary', async () => {
    const first = await start();
    const second = await open(first.slot);
    await first.record({ kind: 'close', openSteps: [] });
    await expect(second.record(say('tardi'))).rejects.toThrow('chiuso');
    expect(second.state.closed).toBeDefined();
  });

  it('put the whole diary back if the other deleted it', async () => {
    const session = await start();
    await session.record(say('prima'));
    await deleteDiary(session.slot);
    await session.record(say('dopo'));
    expect(await stored(session.slot)).toEqual(['prima', 'dopo']);
  });
});

describe('the list of diaries', () => {
  it('shows a diary as open again once its closing is withdrawn', async () => {
    const session = await start();
    const listed = async () => (await listDiaries()).find(({ slot }) => slot === session.slot);
    await session.record({ kind: 'close', openSteps: [] });
    expect((await listed()).closed).toBe(true);
    await session.record({ kind: 'correction', amends: 3, change: 'retract', reason: 'Per errore' });
    expect((await listed()).closed).toBe(false);
  });
});

describe('a failed write', () => {
  it('stays in memory, and is stored once however often it is retried', async () => {
    const session = await start();
    const full = fillDisk();
    await session.record(say('uno'));
    await session.record(say('due'));
    await session.retry();
    expect(session.$unsaved.get()).toMatchObject({
      entries: [{ text: 'uno' }, { text: 'due' }],
      error: expect.stringContaining('piena'),
    });
    expect(await stored(session.slot)).toEqual([]);
    full.mockRestore();
    await Promise.all([session.retry(), session.retry()]);
    expect(await stored(session.slot)).toEqual(['uno', 'due']);
    expect(session.$unsaved.get().entries).toEqual([]);
  });

  it('goes after what another tab wrote meanwhile, with its correction still on it', async () => {
    const first = await start();
    const second = await open(first.slot);
    const full = fillDisk();
    await first.record(say('in attesa'));
    await first.record({ kind: 'correction', amends: 3, change: 'retract' });
    full.mockRestore();
    await second.record(say('altra scheda'));
    await first.retry();
    expect(await stored(first.slot)).toEqual(['altra scheda', 'in attesa', 4]);
  });

  it('keeps a late detail on its message when both are renumbered', async () => {
    const first = await start();
    const second = await open(first.slot);
    const full = fillDisk();
    await first.record(say('in attesa'));
    await first.record({ kind: 'detail', amends: 3, text: 'dettaglio' });
    full.mockRestore();
    await second.record(say('altra scheda'));
    await first.retry();
    expect((await readEntries(first.slot)).at(-1)).toMatchObject({ seq: 5, kind: 'detail', amends: 4 });
  });

  it('leaves no orphan in the way when the diary was deleted and cannot be put back', async () => {
    const session = await start();
    await session.record(say('prima'));
    await deleteDiary(session.slot);
    const { put } = IDBObjectStore.prototype;
    const full = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...args) {
      if (this.name === 'entries') throw new DOMException('full', 'QuotaExceededError');
      return put.apply(this, args);
    });
    await session.record(say('dopo'));
    expect((await readEntries(session.slot)).map(({ seq }) => seq)).toEqual([4]);
    expect((await open(session.slot)).state.entries).toEqual(session.state.entries);
    full.mockRestore();
    await open(session.slot);
    expect(await stored(session.slot)).toEqual(['prima', 'dopo']);
  });

  it('is shown, not dropped, if the diary was closed meanwhile', async () => {
    const first = await start();
    const second = await open(first.slot);
    const full = fillDisk();
    await first.record(say('in attesa'));
    full.mockRestore();
    await second.record({ kind: 'close', openSteps: [] });
    await first.retry();
    expect(first.$unsaved.get().refused).toMatchObject([
      { entry: { text: 'in attesa' }, reason: expect.stringContaining('chiuso') },
    ]);
  });

  it('comes back with the next page, even for a diary that was never stored', async () => {
    const full = fillDisk();
    const session = await start();
    await session.record(say('uno'));
    full.mockRestore();
    await open(session.slot);
    expect(await stored(session.slot)).toEqual(['uno']);
  });

  it('does not happen when the connection is merely lost', async () => {
    const session = await start();
    await withDatabase(async (database) => database.close());
    await session.record(say('uno'));
    expect(await stored(session.slot)).toEqual(['uno']);
  });
});

describe('storing a copy', () => {
  it('extends, keeps or branches, and never drops an entry', async () => {
    const session = await start();
    await session.record(say('uno'));
    const short = [...session.state.entries];
    await session.record(say('due'));
    const long = [...session.state.entries];
    await deleteDiary(session.slot);

    const results = [];
    for (const entries of [short, long, short]) results.push(await storeDiary(entries));
    const { slot } = results[0];
    expect(results).toEqual(['added', 'extended', 'present'].map((outcome) => ({ slot, outcome })));

    const elsewhere = nextEntry(fold(short), draftOf(say('altrove'), 'Operatore TWR 2', after(0)));
    const branch = await storeDiary([...short, elsewhere]);
    expect(branch.outcome).toBe('branch');
    expect([await stored(slot), await stored(branch.slot)]).toEqual([
      ['uno', 'due'],
      ['uno', 'altrove'],
    ]);
  });

  it('restores personal fields, and never removes them', async () => {
    const session = await start();
    await session.record(say('Posto 12A', true));
    const full = diaryOf(session.state.entries);
    await deleteDiary(session.slot);
    const { slot } = await storeDiary(withoutPersonalData(full).entries);
    for (const diary of [full, withoutPersonalData(full)]) await storeDiary(diary.entries);
    expect(await readEntries(slot)).toEqual(full.entries);
  });
});

describe('a long diary', () => {
  const packs = (slot: string) =>
    withDatabase(async (database) =>
      (await database.getAllKeys('packs')).filter(([owner]) => owner === slot).map(([, seq]) => seq),
    );

  it('keeps restored personal data in sight when a tab without them writes a pack', async () => {
    const session = await start();
    while (session.state.entries.length < 249) await session.record(say('Posto 12A', true));
    const { entries } = session.state;
    await deleteDiary(session.slot);
    const { slot } = await storeDiary(withoutPersonalData(diaryOf(entries)).entries);
    const stripped = await open(slot);
    await storeDiary(entries);
    await stripped.record(say('chiude il pacchetto'));
    expect(await packs(slot)).toEqual([250]);
    expect((await readEntries(slot)).slice(0, 249)).toEqual(entries);
    await Session.prototype.refresh.call(stripped);
    expect(stripped.state.entries.slice(0, 249)).toEqual(entries);
  });

  it('reads the same from its packs, whichever way they were written, and leaves none when deleted', async () => {
    const session = await start();
    while (session.state.entries.length < 495) await session.record(say('Posto 12A', true));
    const full = fillDisk();
    while (session.state.entries.length < 505) await session.record(say('in attesa'));
    full.mockRestore();
    await session.retry();
    const { entries } = session.state;
    expect([await packs(session.slot), await readEntries(session.slot)]).toEqual([[250, 500], entries]);

    await deleteDiary(session.slot);
    expect(await packs(session.slot)).toEqual([]);
    const { slot } = await storeDiary(withoutPersonalData(diaryOf(entries)).entries);
    await storeDiary(entries.slice(0, 499));
    expect([await packs(slot), await readEntries(slot)]).toEqual([[250, 500], entries]);

    await withDatabase((database) => database.delete('packs', [slot, 250]));
    expect(await readEntries(slot)).toEqual(entries);
  });
});
