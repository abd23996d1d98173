import { fileNames, hasCopyFiles, slotsWithFiles } from './copy-files.ts';
import { withDatabase, type StoredSummary, type Summary } from './database.ts';
import { withExports } from './exported.ts';
import { copiedCount } from './second-copy.ts';

async function readSummaries(): Promise<StoredSummary[]> {
  const all = await withDatabase((database) => database.getAll('diaries'));
  // A damaged row must not hide the others. Its diary is then missing here, and so is restored.
  return all.filter((each) => each.header && each.updated).sort((a, b) => b.updated.at - a.updated.at);
}

/** The slots where the database and the second copy disagree. Of those in both, it measures the `latest` few. */
async function slotsOutOfStep(summaries: StoredSummary[], latest: number): Promise<string[]> {
  if (!hasCopyFiles()) return [];
  const copied = await slotsWithFiles();
  const slots = copied.filter((slot) => !summaries.some((each) => each.slot === slot));
  for (const [index, { slot, count }] of summaries.entries()) {
    if (!copied.includes(slot) || (index < latest && copiedCount(await fileNames(slot)) !== count))
      slots.push(slot);
  }
  return slots;
}

/**
 * The device's diaries, the latest first. Those that the database has lost are restored first, and those
 * with no second copy get one. A crash can only have cut short the diary last written in, so only that
 * one is compared entry for entry, unless `compareAll`.
 */
export async function listDiaries({ compareAll = false } = {}): Promise<Summary[]> {
  const summaries = await readSummaries();
  const slots = await slotsOutOfStep(summaries, compareAll ? Infinity : 1);
  if (slots.length === 0) return summaries.map(withExports);
  const recovery = await import('./recovery.ts').catch(() => undefined);
  await recovery?.bringIntoStep(slots, summaries);
  return (await readSummaries()).map(withExports);
}
