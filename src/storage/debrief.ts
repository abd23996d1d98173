// The work on a debrief. It changes in memory at once, and is then kept in the `documents` store.
import { atom } from 'nanostores';
import type { Finding } from '../debrief/findings.ts';
import type { Choices } from '../debrief/types.ts';
import type { Verification } from '../verify/verdict.ts';
import { BULK, committed, STRICT, withDatabase } from './database.ts';

/** A file as it was verified when added. Ids sort in the order of arrival. */
export type KeptFile = { id: string; name: string; verification: Verification };

export type Work = { choices: Omit<Choices, 'personal'>; findings: Finding[] };

/** It may run more than once, so doing it twice must change nothing. */
type Change = (work: Work) => Work;

const WORK = 'debrief/work';
const FILE = 'debrief/file/';
const EMPTY: Work = { choices: {}, findings: [] };

/** Undefined until the device has been read. */
export const $files = atom<KeptFile[] | undefined>(undefined);
export const $work = atom<Work>(EMPTY);
/** Why the latest changes are in memory only. */
export const $unsaved = atom<string | undefined>(undefined);
export const $saving = atom(false);

const changes: Change[] = [];
/** Undefined removes the file. */
const fileWrites = new Map<string, KeptFile | undefined>();
let queue = Promise.resolve();

export async function loadDebrief(): Promise<void> {
  try {
    const [files, work] = await withDatabase(
      (database) =>
        Promise.all([
          database.getAll('documents', IDBKeyRange.bound(FILE, `${FILE}\uffff`)),
          database.get('documents', WORK),
        ]),
      BULK,
    );
    $work.set((work as Work | undefined) ?? EMPTY);
    $files.set(files as KeptFile[]);
  } catch (error) {
    $unsaved.set((error as Error).message);
    $files.set([]);
  }
}

/** Changes are applied to what is stored, not to this tab's copy, so two tabs never undo each other. */
async function writeWork(): Promise<void> {
  const batch = [...changes];
  if (batch.length === 0) return;
  const work = await withDatabase(async (database) => {
    const transaction = database.transaction('documents', 'readwrite', STRICT);
    const { store } = transaction;
    const change = async (): Promise<Work> => {
      const changed = batch.reduce(
        (each, apply) => apply(each),
        ((await store.get(WORK)) as Work | undefined) ?? EMPTY,
      );
      await store.put(changed, WORK);
      return changed;
    };
    return committed(transaction, change());
  });
  changes.splice(0, batch.length);
  const merged = changes.reduce((each, apply) => apply(each), work);
  if (JSON.stringify(merged) !== JSON.stringify($work.get())) $work.set(merged);
}

// One file to a transaction: the page stays responsive, and a full device keeps those that fitted.
async function writeFiles(): Promise<void> {
  for (const [id, file] of fileWrites) {
    await withDatabase<unknown>((database) =>
      file ? database.put('documents', file, FILE + id) : database.delete('documents', FILE + id),
    );
    if (fileWrites.get(id) === file) fileWrites.delete(id);
  }
}

/** Writes whatever is still only in memory. A failure is reported in `$unsaved`, and the next save tries again. */
export function saveDebrief(): Promise<void> {
  $saving.set(true);
  const turn: Promise<void> = queue
    .then(writeWork)
    .then(writeFiles)
    .then(
      () => $unsaved.set(undefined),
      (error: Error) => $unsaved.set(error.message),
    )
    .then(() => $saving.set(queue !== turn));
  return (queue = turn);
}

export function changeWork(change: Change): Promise<void> {
  $work.set(change($work.get()));
  changes.push(change);
  return saveDebrief();
}

export const choose = (change: (choices: Work['choices']) => Work['choices']): Promise<void> =>
  changeWork((work) => ({ ...work, choices: { ...work.choices, ...change(work.choices) } }));

export const saveFinding = (finding: Finding): Promise<void> =>
  changeWork(({ findings, ...work }) => ({
    ...work,
    findings: findings.some(({ id }) => id === finding.id)
      ? findings.map((each) => (each.id === finding.id ? finding : each))
      : [...findings, finding],
  }));

export const removeFinding = (id: string): Promise<void> =>
  changeWork((work) => ({ ...work, findings: work.findings.filter((each) => each.id !== id) }));

export function keepFiles(files: Omit<KeptFile, 'id'>[]): Promise<void> {
  const added = files.map((file, index) => ({
    id: `${Date.now()}-${String(index).padStart(3, '0')}`,
    ...file,
  }));
  $files.set([...($files.get() ?? []), ...added]);
  for (const file of added) fileWrites.set(file.id, file);
  return saveDebrief();
}

export function removeFiles(files: KeptFile[]): Promise<void> {
  $files.set($files.get()?.filter((file) => !files.includes(file)));
  for (const { id } of files) fileWrites.set(id, undefined);
  return saveDebrief();
}

export async function clearDebrief(): Promise<void> {
  await Promise.all([removeFiles($files.get() ?? []), changeWork(() => EMPTY)]);
}
