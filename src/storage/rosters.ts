// The roster file that the dispatch has loaded. Each diary has its own, and so does each plan's study page.
import { withDatabase } from './database.ts';

export type RosterFile = { name: string; bytes: Uint8Array; loadedAt: number };

const keyOf = (owner: string): string => `roster/${owner}`;

export const readRosterFile = (owner: string): Promise<RosterFile | undefined> =>
  withDatabase((database) => database.get('documents', keyOf(owner))) as Promise<RosterFile | undefined>;

/** Undefined removes it. */
export async function keepRosterFile(owner: string, file: RosterFile | undefined): Promise<void> {
  await withDatabase<unknown>((database) =>
    file ? database.put('documents', file, keyOf(owner)) : database.delete('documents', keyOf(owner)),
  );
}
