import type { DiaryState } from '../diary/state.ts';
import type { Diary, Entry, Stamp } from '../diary/types.ts';

/** A file after verification. Only an `intact` one is trusted. */
export type Source = {
  file: string;
  sha256: string;
  status: 'intact' | 'altered' | 'unsigned' | 'not-a-diary' | 'unreadable';
  /** The status in a word, and the verifier's account of it. */
  statusName: string;
  reason: string;
  diary?: Diary;
  /** The first is the post's own. Any others are countersignatures. */
  signatures: { signer: string; fingerprint: string; valid: boolean }[];
  /** What is known of the post's key, if its signature holds. */
  key?: { status: 'known' | 'unknown' | 'conflict'; note: string };
};

/** What the director decided. Everything else follows from the files. */
export type Choices = {
  /** The id of a diary of the event to debrief. By default, the event with the most diaries. */
  event?: string;
  /** Files taken in or left out by hand, by `choiceKey`. */
  included?: Record<string, boolean>;
  /** Seconds to add to a clock's times, by the clock's key. They override "ora zero". */
  offsets?: Record<string, number>;
  /** The key of the clock that the others are lined up with. */
  reference?: string;
  /** Keeps the fields marked personal. Without it no result can hold one. */
  personal?: boolean;
};

/** One diary, or one branch of it, that takes part in the debrief. */
export type Log = {
  source: Source;
  state: DiaryState;
  role: string;
  /** The role's short name, made unique among the logs. */
  label: string;
  /** How many of its first entries another branch has already brought. */
  shared: number;
  /** Altered or unsigned, and taken in by hand. Every result drawn from it is marked. */
  unverified: boolean;
  /** Closed because it was opened for the wrong role. Its entries are shown, and nothing is judged from them. */
  mistaken: boolean;
  /** Its entries that another branch of the diary went on to correct. That branch speaks for them. */
  overruled: Set<Entry>;
  /** Joined by time alone, before or after another diary of its role. */
  maybeOtherEvent: boolean;
};

/** Why a result may not be the truth. These names appear in the JSON. */
export type Doubt =
  | 'no-zero'
  | 'unpaired-zero'
  | 'large-offset'
  | 'clock-set-back'
  | 'typed-to-the-minute'
  | 'typed-on-other-device'
  | 'backwards'
  | 'several-senders'
  | 'maybe-other-event'
  | 'diary-open';

/** One device's clock. A diary taken over on another device has several. */
export type Clock = {
  key: string;
  log: Log;
  label: string;
  /** Seconds added to its times. */
  offset: number;
  basis: 'reference' | 'zero' | 'manual' | 'none';
  /** Its last "ora zero", as the device timed it. */
  zero?: Stamp;
  /** The offsets that would put its "ora zero" on a call. Unless there is just one, none is applied. */
  candidates: number[];
  /** Why its times cannot be compared with another device's. */
  doubt?: Doubt;
  /** It ran backwards at some point, so no one offset suits all its times. */
  setBack?: true;
};

/** An entry on the common timeline. `at` is when it happened, after corrections and the clock's offset. */
export type Row = Stamp & {
  log: Log;
  entry: Entry;
  clock: Clock;
  /** Where it was picked as the first or last of a step's ticks, the others. Their doubts are its own. */
  rivals?: Row[];
};

export type RowOf = (log: Log, entry: Entry) => Row;
