// The plan loader, with the list of tools handed to it. It reads files, so it runs in Node only.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readPlanFolders } from '../plan/load/index.ts';
import type { Plan } from '../plan/types.ts';
import { TOOLS } from './list.ts';

/** Reads the given plan folders. Throws a PlanError that lists every problem in all of them. */
export const loadFolders = (paths: string[]): Plan[] => readPlanFolders(paths, TOOLS);

/** Reads every plan under a content folder. */
export function loadPlans(content = 'content'): Plan[] {
  const folders = readdirSync(content, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return loadFolders(folders.map(({ name }) => join(content, name)));
}
