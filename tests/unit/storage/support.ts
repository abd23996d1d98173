import 'fake-indexeddb/auto';
import { expect, onTestFinished, vi } from 'vitest';
import { diaryOf, randomId } from '../../../src/diary/chain.ts';
import { chainProblem } from '../../../src/diary/chain-check.ts';
import { headerFor, snapshotOf } from '../../../src/diary/opening.ts';
import { written } from '../../../src/diary/personal-text.ts';
import { listDiaries } from '../../../src/storage/diaries.ts';
import { readEntries } from '../../../src/storage/rows.ts';
import { Session } from '../../../src/storage/session.ts';
import { startDiary } from '../../../src/storage/start.ts';
import { dataOf } from '../support/diaries.ts';

export const say = (text: string, personal = false) =>
  ({ kind: 'message', from: '', to: '', channel: '', ...written(text, personal) }) as const;
export const TICK = { kind: 'step', phase: 'allarme', step: 'dirama-stato', status: 'done' } as const;

/** Deaf to other tabs, so that each test meets the worst case: a tab that is out of date. */
function deaf(session: Session) {
  session.refresh = async () => undefined;
  onTestFinished(() => session.close());
  return session;
}

export async function start() {
  const plan = dataOf('pea');
  const header = headerFor(plan, 'twr', {
    id: randomId(),
    mode: 'esercitazione',
    event: { id: 'e', name: 'Prova', shared: false },
  });
  return deaf(await startDiary(header, 'Operatore TWR', snapshotOf(plan, 'twr', 'allarme', 'oltre-due')));
}
export const open = async (slot: string) => deaf(await Session.open(slot));

export function fillDisk() {
  const spies = (['add', 'put'] as const).map((method) =>
    vi.spyOn(IDBObjectStore.prototype, method).mockImplementation(() => {
      throw new DOMException('full', 'QuotaExceededError');
    }),
  );
  return { mockRestore: () => spies.forEach((spy) => spy.mockRestore()) };
}

/** The stored entries after the two that open a diary, once the chain is checked. */
export async function stored(slot: string) {
  const entries = await readEntries(slot);
  expect(chainProblem(diaryOf(entries))).toBeUndefined();
  expect((await listDiaries()).find((each) => each.slot === slot).count).toBe(entries.length);
  return entries.slice(2).map((entry) => entry.text ?? entry.amends ?? entry.kind);
}
