// What the database holds.
import type { DBSchema } from 'idb';
import type { Entry, Header, Stamp } from '../diary/types.ts';

/** What the list of diaries shows, kept beside the entries in the same transaction. */
export type StoredSummary = {
  /** The diary's place on this device: its id, with a suffix if it came from a file. */
  slot: string;
  header: Header;
  opened: Stamp;
  updated: Stamp;
  count: number;
  operator: string;
  phase: string | null;
  /** The variant last used, in any phase. */
  variant: string | null;
  listName: string;
  closed: boolean;
};

export type Summary = StoredSummary & {
  /** How many entries the last PDF held that is known to have been saved or shared. */
  exported: number;
  /** The same for the last PDF that was made, whatever became of it. */
  offered: number;
};

export interface Stores extends DBSchema {
  diaries: { key: string; value: StoredSummary };
  entries: { key: [slot: string, seq: number]; value: Entry };
  packs: { key: [slot: string, lastSeq: number]; value: string };
  /** Apart from the rest, because some iPhones fail to store a CryptoKey. */
  keys: { key: string; value: unknown };
  /** Anything else that must outlive the page, such as drafts and the work on a debrief. */
  documents: { key: string; value: unknown };
}
