// How much of each diary has left the device. It is kept apart from the summary, which every entry
// rewrites unread. If it is lost, the diary only looks unexported.
import type { StoredSummary, Summary } from './database.ts';
import { readLocal, writeLocal } from './local.ts';

const countOf = (name: string): number => readLocal(name) ?? 0;

function raise(name: string, count: number): void {
  if (count > countOf(name)) writeLocal(name, count);
}

/** A PDF of `count` entries was made. A page cannot see whether a download ever became a file. */
export const markOffered = (slot: string, count: number): void => raise(`${slot}:offered`, count);

/** That PDF was shared, or the operator says that the file is there. */
export const markExported = (slot: string, count: number): void => raise(`${slot}:exported`, count);

export const withExports = (summary: StoredSummary): Summary => ({
  ...summary,
  exported: countOf(`${summary.slot}:exported`),
  offered: countOf(`${summary.slot}:offered`),
});
