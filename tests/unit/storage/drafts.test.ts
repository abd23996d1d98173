import 'fake-indexeddb/auto';
import { expect, it, vi } from 'vitest';

/** A page whose localStorage holds `items`, as it does after a kill if it was last flushed then. */
async function openPage(items: Record<string, string>) {
  vi.resetModules();
  vi.stubGlobal('localStorage', {
    getItem: (key: string) => items[key] ?? null,
    setItem: (key: string, value: string) => (items[key] = value),
    removeItem: (key: string) => delete items[key],
  });
  const { withDatabase } = await import('../../../src/storage/database.ts');
  const inDatabase = (name: string, value: unknown) =>
    vi.waitFor(async () => {
      const stored = await withDatabase((database) => database.get('documents', `draft/${name}`));
      expect(stored).toMatchObject({ name, value });
    });
  return {
    ...(await import('../../../src/storage/drafts.ts')),
    ...(await import('../../../src/storage/local.ts')),
    inDatabase,
  };
}

it.each([
  ['typed on', { text: 'Il pilota riferisce' }],
  ['recorded and cleared', undefined],
])('a draft that was %s after localStorage was last flushed is found that way', async (name, value) => {
  const items = {};
  const before = await openPage(items);
  before.writeDraft(name, { text: 'Il pi' });
  const flushed = { ...items };
  before.writeDraft(name, value);
  await before.inDatabase(name, value);

  const after = await openPage(flushed);
  expect(await after.recoverDrafts(name)).toBe(true);
  expect(after.readLocal(name)).toEqual(value);
});

it('a keystroke that only localStorage has is not undone by the database', async () => {
  const items = {};
  const before = await openPage(items);
  before.writeDraft('last', { text: 'Il pi' });
  await before.inDatabase('last', { text: 'Il pi' });
  const failing = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('full', 'QuotaExceededError');
  });
  before.writeDraft('last', { text: 'Il pilota' });
  await vi.waitFor(() => expect(failing).toHaveBeenCalledTimes(2));
  failing.mockRestore();

  const after = await openPage(items);
  expect(await after.recoverDrafts('last')).toBe(false);
  expect(after.readLocal('last')).toEqual({ text: 'Il pilota' });
});
