import type { Form, Step } from '../plan/types.ts';
import type { Entry, EntryOf, Header, Snapshot, Stamp, StepKey } from './types.ts';

/** The fold of a diary's entries. `apply` updates it in place, so a tick costs the same at any length. */
export type DiaryState = {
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
  /** Each move to a phase or variant, in order. */
  openings: { seq: number; list: Snapshot }[];
  byStep: Map<string, EntryOf<'step' | 'note' | 'value'>[]>;
  corrections: Map<number, EntryOf<'correction'>[]>;
  forms: Map<string, { definition: Form; entries: EntryOf<'form'>[] }>;
  zeros: Entry[];
  closed?: EntryOf<'close'>;
};

export const listKey = (phase: string, variant: string | null): string => `${phase}/${variant ?? ''}`;
export const keyOf = ({ phase, step }: StepKey): string => `${phase}/${step}`;

function push<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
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
      state.openings.push({ seq: entry.seq, list: snapshot });
      break;
    }
    case 'step':
    case 'note':
    case 'value':
      push(state.byStep, keyOf(entry), entry);
      break;
    case 'correction':
      push(state.corrections, entry.amends, entry);
      break;
    case 'form':
      if (entry.definition && !state.forms.has(entry.form)) {
        state.forms.set(entry.form, { definition: entry.definition, entries: [] });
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
    byStep: new Map(),
    corrections: new Map(),
    forms: new Map(),
    zeros: [],
  };
  for (const entry of entries) apply(state, entry);
  return state;
}

export const isRetracted = (state: DiaryState, entry: Entry): boolean =>
  state.corrections.get(entry.seq)?.some(({ change }) => change === 'retract') ?? false;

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
  const opening = state.openings.findLast(
    (each) => each.seq < seq && each.list.phase === phase && find(each.list),
  );
  return opening && find(opening.list);
}

/** The variant last used. It carries over a phase that has none. */
export const lastVariant = (state: DiaryState): string | null =>
  state.openings.findLast(({ list }) => list.variant)?.list.variant ?? null;
