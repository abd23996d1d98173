import type { Form, Step } from '../plan/types.ts';
import type { Entry, EntryOf, Header, Route, Snapshot, Stamp, StepKey } from './types.ts';

type Opening = { seq: number; list: Snapshot };

/** The fold of a diary's entries. `apply` updates it in place, so a tick costs the same at any length. */
export type DiaryState = {
  /** The opening entry's header, with the event's type and name as last corrected. */
  header: Header;
  entries: Entry[];
  /** Who is on duty now. */
  operator: string;
  /** Everyone who has been on duty, in order. */
  operators: Set<string>;
  ids: Set<string>;
  /** Every checklist opened, by `listKey`. */
  checklists: Map<string, Snapshot>;
  current?: Snapshot;
  /** Each move to a phase or variant, in order, except those that were withdrawn. */
  openings: Opening[];
  /** The same, with the withdrawn ones. */
  allOpenings: Opening[];
  byStep: Map<string, EntryOf<'step' | 'note' | 'value'>[]>;
  /** The answers to each question, by `keyOf` its phase and id. */
  cases: Map<string, EntryOf<'case'>[]>;
  corrections: Map<number, EntryOf<'correction'>[]>;
  /** What was added later to each message, by the message's number. */
  details: Map<number, EntryOf<'detail'>[]>;
  forms: Map<string, { definition: Form; entries: EntryOf<'form'>[] }>;
  zeros: Entry[];
  /** The closing in force. A withdrawn one reopens the diary. */
  closed?: EntryOf<'close'>;
};

export const listKey = (phase: string, variant: string | null): string => `${phase}/${variant ?? ''}`;
export const keyOf = ({ phase, step }: StepKey): string => `${phase}/${step}`;

function push<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}

/** A drill's link joins drills only, so a diary whose type has changed is an event of its own. */
function correctedHeader(header: Header, mode: Header['mode'], name: string): Header {
  // The rules refuse this, but a file from outside may hold it.
  if ([header.mode, mode].includes('simulazione')) return header;
  const event = mode === header.mode ? header.event : { id: header.id, shared: false };
  return { ...header, mode, event: { ...event, name } };
}

/** The corrections that reach beyond their entry, to the header, the phase, the operator or the closing. */
function applyCorrection(state: DiaryState, correction: EntryOf<'correction'>): void {
  const amended = state.entries[correction.amends - 1];
  if (correction.change === 'event' && amended?.kind === 'open') {
    state.header = correctedHeader(amended.header, correction.mode, correction.name);
  }
  if (correction.change !== 'retract' && correction.change !== 'restore') return;
  if (amended?.kind === 'checklist') {
    state.openings = state.allOpenings.filter(({ seq }) => !isRetractedByName(state, seq));
    state.current = state.openings.at(-1)?.list;
  } else if (amended?.kind === 'handover') {
    const inForce = state.entries.findLast((each) => each.kind === 'handover' && !isRetracted(state, each));
    state.operator = inForce?.kind === 'handover' ? inForce.to : state.entries[0]!.operator;
  } else if (amended === state.closed && correction.change === 'retract') {
    state.closed = undefined;
  }
}

export function apply(state: DiaryState, entry: Entry): void {
  state.entries.push(entry);
  state.ids.add(entry.id);
  state.operator = entry.kind === 'handover' ? entry.to : entry.operator;
  state.operators.add(entry.operator).add(state.operator);
  switch (entry.kind) {
    case 'checklist': {
      const key = listKey(entry.phase, entry.variant);
      const snapshot = state.checklists.get(key) ?? entry.snapshot;
      if (!snapshot) break;
      state.checklists.set(key, (state.current = snapshot));
      for (const openings of [state.openings, state.allOpenings])
        openings.push({ seq: entry.seq, list: snapshot });
      break;
    }
    case 'step':
    case 'note':
    case 'value':
      push(state.byStep, keyOf(entry), entry);
      break;
    case 'case':
      push(state.cases, keyOf({ phase: entry.phase, step: entry.question }), entry);
      break;
    case 'correction':
      push(state.corrections, entry.amends, entry);
      applyCorrection(state, entry);
      break;
    case 'detail':
      push(state.details, entry.amends, entry);
      break;
    case 'form':
      // From version 2, a later definition adds fields to a form that an earlier release began.
      if (entry.definition && (!state.forms.has(entry.form) || entry.values._version)) {
        state.forms.set(entry.form, {
          entries: [],
          ...state.forms.get(entry.form),
          definition: entry.definition,
        });
      }
      state.forms.get(entry.form)?.entries.push(entry);
      break;
    case 'zero':
      state.zeros.push(entry);
      break;
    case 'close':
      state.closed ??= entry;
  }
}

export function fold(entries: Entry[]): DiaryState {
  const [first] = entries;
  if (first?.kind !== 'open') throw new Error('Il diario non comincia con la voce di apertura.');
  const state: DiaryState = {
    header: first.header,
    entries: [],
    operator: first.operator,
    operators: new Set(),
    ids: new Set(),
    checklists: new Map(),
    openings: [],
    allOpenings: [],
    byStep: new Map(),
    cases: new Map(),
    corrections: new Map(),
    details: new Map(),
    forms: new Map(),
    zeros: [],
  };
  for (const entry of entries) apply(state, entry);
  return state;
}

/**
 * The state with one more entry, leaving `state` as it is. Only an entry that can change the header,
 * the phase, the operator or the closing pays for a new fold: for any other, those are `state`'s own.
 */
export function stateAfter(
  state: DiaryState,
  entry: Entry,
): Pick<DiaryState, 'header' | 'operator' | 'current' | 'openings' | 'closed'> {
  const isStructural = ['checklist', 'handover', 'close', 'correction'].includes(entry.kind);
  return isStructural ? fold([...state.entries, entry]) : state;
}

/** Whether a correction withdraws entry `seq`, and no later one restores it. */
export const isRetractedByName = (state: DiaryState, seq: number): boolean =>
  state.corrections.get(seq)?.findLast(({ change }) => change === 'retract' || change === 'restore')
    ?.change === 'retract';

/**
 * Whether a mark was made in a phase that had been opened only by mistake. It must not count when the
 * phase really starts. A wrong variant of the right phase is no such mistake, and keeps its marks.
 */
function isInWithdrawnPhase(state: DiaryState, { phase, seq }: EntryOf<'step' | 'case'>): boolean {
  const { openings, allOpenings } = state;
  if (openings.length === allOpenings.length) return false;
  const real = openings.find(({ list }) => list.phase === phase);
  if (!real || real.seq < seq) return !real;
  // The mark is older than the phase's real opening. It stands if the post never left the phase between them.
  const madeIn = allOpenings.findLast((each) => each.seq < seq)?.seq ?? 0;
  return (
    (state.corrections.get(madeIn)?.findLast(({ change }) => change === 'retract')?.seq ?? Infinity) <
      real.seq ||
    allOpenings.some((each) => each.seq >= madeIn && each.seq < real.seq && each.list.phase !== phase)
  );
}

/** Whether an entry no longer counts: withdrawn itself, or together with its phase. */
export const isRetracted = (state: DiaryState, entry: Entry): boolean =>
  isRetractedByName(state, entry.seq) ||
  ((entry.kind === 'step' || entry.kind === 'case') && isInWithdrawnPhase(state, entry));

/** When it happened: the latest corrected time, else the one given with it, else when it was recorded. */
export function timeOf(state: DiaryState, entry: Entry): Stamp {
  const corrected = state.corrections.get(entry.seq)?.findLast((each) => each.change === 'time');
  return corrected?.time ?? entry.happened ?? { at: entry.at, offset: entry.offset };
}

export const OMITTED = '[dato personale omesso]';

/** A field as written: the sealed value if it is personal, else `open`. */
export function unsealed(entry: Entry, name: string, open: string): string {
  const sealed = entry.personal && Object.hasOwn(entry.personal, name) ? entry.personal[name] : undefined;
  return sealed ? (sealed.value ?? OMITTED) : open;
}

/** An entry's text, after any corrections. */
export function textOf(state: DiaryState, entry: Entry & { text: string }): string {
  const latest = state.corrections.get(entry.seq)?.findLast((each) => each.change === 'text') ?? entry;
  return unsealed(latest, 'text', latest.text);
}

/** A message's sender, recipient and channel, after any corrections. */
export function routeOf(state: DiaryState, entry: EntryOf<'message'>): Route {
  const { from, to, channel } =
    state.corrections.get(entry.seq)?.findLast((each) => each.change === 'route') ?? entry;
  return { from, to, channel };
}

/** The "ora zero" in force. */
export const zeroOf = (state: DiaryState): Entry | undefined =>
  state.zeros.findLast((entry) => !isRetracted(state, entry));

/** The entry that first opened a phase. */
export function phaseStart(state: DiaryState, phase: string): Entry | undefined {
  const opening = state.openings.find(({ list }) => list.phase === phase);
  return opening && state.entries[opening.seq - 1];
}

/** A step as it read just before entry `seq`, in the checklist most recently opened that has it. */
export function stepAt(state: DiaryState, { phase, step, seq }: StepKey & { seq: number }): Step | undefined {
  const find = (list: Snapshot): Step | undefined => list.steps.find(({ id }) => id === step);
  const opening = state.allOpenings.findLast(
    (each) => each.seq < seq && each.list.phase === phase && find(each.list),
  );
  return opening && find(opening.list);
}

/** The variant last used. It carries over a phase that has none. */
export const lastVariant = (state: Pick<DiaryState, 'openings'>): string | null =>
  state.openings.findLast(({ list }) => list.variant)?.list.variant ?? null;
