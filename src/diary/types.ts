import type { Stamp } from '../base/time.ts';
import type { Checklist, Form, Named, Tone } from '../plan/types.ts';
import type { Staff, StaffBody } from './staff.ts';

export type { Stamp };

/** A `simulazione` is one trainee's practice against simulated posts. No correction leads to it or from it. */
export type Mode = 'esercitazione' | 'reale' | 'simulazione';

export type Header = {
  id: string;
  mode: Mode;
  /** `shared` is true when a director set the event up, so that every post has the same id. */
  event: Named & { shared: boolean };
  plan: { id: string; title: string; version: string; hash: string; roles: Named[] };
  role: Named;
  /** What a simulation plays, and whether the trainee sees the checklist. */
  practice?: { scenario: string; guided: boolean };
  /** Marks the diary of an exercise's director or observer, whose `role` is none of the plan's. */
  staff?: Staff;
};

/** A checklist as it stood when the diary first opened it. */
export type Snapshot = Checklist & {
  phaseName: string;
  tone: Tone;
  variantName: string | null;
  planVersion: string;
  planHash: string;
  /** Every role that is involved in this phase and variant. */
  peers: string[];
};

/** A step in the diary's own role. Variants of one phase share their steps, and so their ticks. */
export type StepKey = { phase: string; step: string };

export type StepStatus = 'done' | 'not-applicable' | 'not-done';

/** Who told whom, and by what means. */
export type Route = { from: string; to: string; channel: string };

/** What a correction does to the entry that it amends. */
export type Change =
  | { change: 'retract' }
  | { change: 'restore' }
  | { change: 'time'; time: Stamp }
  | { change: 'text'; text: string }
  | ({ change: 'route' } & Route)
  /** Amends the opening entry. */
  | { change: 'event'; mode: Mode; name: string };

/** What an entry says. A text that is marked personal is empty here and sealed under the same name. */
export type Body =
  | { kind: 'open'; header: Header }
  | { kind: 'checklist'; phase: string; variant: string | null; snapshot?: Snapshot }
  | ({ kind: 'step'; status: StepStatus; item?: string; option?: string; reason?: string } & StepKey)
  | ({ kind: 'note'; text: string } & StepKey)
  | ({ kind: 'value'; field: string; text: string } & StepKey)
  /** `cue` marks a message that a simulation made up, and tells it from the others. */
  | ({ kind: 'message'; text: string; cue?: string } & Route)
  /** A simulation's clock jumps ahead. */
  | { kind: 'skip'; seconds: number }
  /** In a simulation from memory: the action chosen, in `text`, when `step` was the one to do. */
  | ({ kind: 'choice'; text: string; right: boolean } & StepKey)
  /** The case that applies. `question` is one of the checklist's, or a step with a condition of its own. */
  | { kind: 'case'; phase: string; question: string; answer: string }
  | ({ kind: 'correction'; amends: number; reason?: string } & Change)
  /** Something learnt later about the message in `amends`. */
  | { kind: 'detail'; amends: number; text: string }
  /** The first entry of each form carries its `definition`. Later entries of a `record` update it. */
  | { kind: 'form'; form: string; record: string; values: Record<string, string>; definition?: Form }
  /**
   * An attached file, whose bytes are kept apart. `form` and `record` say what it belongs to. A personal
   * one has its name, size and hash sealed, since a bare hash would confirm a guess at the file.
   */
  | { kind: 'file'; name: string; size: number; sha256: string; form?: string; record?: string }
  | StaffBody
  | { kind: 'zero' }
  /** `fromKey` is the fingerprint that signed the PDF from which another device took over. */
  | { kind: 'handover'; from: string; to: string; openSteps: StepKey[]; faults: string; fromKey?: string }
  /** `mistaken` says that the diary was opened for the wrong role, so none of its steps was due. */
  | { kind: 'close'; openSteps: StepKey[]; mistaken?: true }
  | { kind: 'addendum'; text: string };

/** A personal field. The chain covers `digest` only, so a copy may drop `salt` and `value`. */
export type Sealed = { digest: string; salt?: string; value?: string };

/** What the caller knows when something is recorded. `id` makes a retry harmless. */
type Occasion = Stamp & { id: string; operator: string; happened?: Stamp };

export type Draft = Body & Occasion & { personal?: Record<string, string> };

export type Entry = Body &
  Occasion & { seq: number; prev: string | null; hash: string; personal?: Record<string, Sealed> };

export type EntryOf<K extends Body['kind']> = Extract<Entry, { kind: K }>;

/** `diario.json`. `count` and `head` pin the end of the chain. */
export type Diary = {
  format: 'diario-di-sala';
  version: 1 | 2;
  count: number;
  head: string;
  entries: Entry[];
  /** The hashes of the attached files that the device could not find when it made this copy. */
  missingFiles?: string[];
};
