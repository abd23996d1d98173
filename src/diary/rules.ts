import { LIMITS } from '../base/limits.ts';
import { answerTo, questionAt } from './conditions.ts';
import {
  isRetracted,
  isRetractedByName,
  phaseStart,
  routeOf,
  stepAt,
  textOf,
  type DiaryState,
} from './state.ts';
import { progressOf } from './steps.ts';
import { formatNumber } from '../base/typed-values.ts';
import type { Change, Draft, Entry } from './types.ts';

/** An entry that the diary does not accept. The message is for the operator. */
export class Refusal extends Error {}

/** The ways to amend an entry: a correction's `change`, or a detail added to it. */
export type Amendment = Change['change'] | 'detail';

const AMENDMENTS: Record<Entry['kind'], Amendment[]> = {
  open: ['event', 'time'],
  checklist: ['time', 'retract'],
  step: ['time', 'retract'],
  case: ['time', 'retract'],
  note: ['time', 'text', 'retract'],
  value: ['time', 'text', 'retract'],
  message: ['detail', 'time', 'text', 'route', 'retract'],
  detail: ['time', 'text', 'retract'],
  correction: [],
  skip: [],
  choice: [],
  // A form's rows are updated, withdrawn and restored by further entries of the form.
  form: ['time'],
  // The form that a file belongs to withdraws or replaces it.
  file: [],
  script: [],
  unscripted: ['retract'],
  clock: ['time', 'retract'],
  shift: ['retract'],
  inject: ['time', 'retract'],
  observation: ['time', 'text', 'retract'],
  zero: ['time', 'retract'],
  handover: ['time', 'retract'],
  close: ['retract'],
  addendum: ['time', 'text', 'retract'],
};

/** How an entry can be amended as the diary stands. */
export function amendmentsFor(state: DiaryState, entry: Entry): Amendment[] {
  if (state.closed && entry !== state.closed && entry.kind !== 'addendum') return [];
  // A reopened diary is closed anew, and a mark withdrawn with its phase comes back with it.
  if (isRetracted(state, entry))
    return entry.kind !== 'close' && isRetractedByName(state, entry.seq) ? ['restore'] : [];
  if (entry.kind === 'open' && (entry.header.mode === 'simulazione' || entry.header.staff)) return [];
  // Once the trainee has read the debrief, its result stands.
  if (entry.kind === 'close' && state.header.mode === 'simulazione') return [];
  // The move to another device happened, whatever else was wrong.
  if (entry.kind === 'handover' && entry.fromKey) return ['time'];
  return AMENDMENTS[entry.kind];
}

function isRedundantCorrection(state: DiaryState, draft: Draft & { kind: 'correction' }): boolean {
  const amended = state.entries[draft.amends - 1];
  if (!amended) return false;
  if (draft.change === 'retract') return isRetracted(state, amended);
  if (draft.change === 'restore') return state.corrections.has(amended.seq) && !isRetracted(state, amended);
  if (draft.change === 'event')
    return draft.mode === state.header.mode && draft.name === state.header.event.name;
  if (draft.change !== 'route' || amended.kind !== 'message') return false;
  const { from, to, channel } = routeOf(state, amended);
  return draft.from === from && draft.to === to && draft.channel === channel;
}

/** Whether the diary already says this, as after a retry, a double tap or a tick in another tab. */
export function isRedundant(state: DiaryState, draft: Draft): boolean {
  if (state.ids.has(draft.id)) return true;
  const step = 'step' in draft && stepAt(state, { ...draft, seq: Infinity });
  const progress = step && progressOf(state, draft.phase, step);
  switch (draft.kind) {
    case 'step':
      if (!progress) return false;
      if (draft.item) return progress.items.has(draft.item);
      return (
        progress.status === draft.status &&
        progress.mark?.option === draft.option &&
        progress.mark?.reason === draft.reason
      );
    case 'value': {
      const last = progress && progress.values.get(draft.field);
      return !!last && textOf(state, last) === (draft.personal?.text ?? draft.text);
    }
    case 'case':
      return answerTo(state, draft.phase, draft.question)?.answer === draft.answer;
    case 'checklist':
      return state.current?.phase === draft.phase && state.current.variant === draft.variant;
    case 'correction':
      return isRedundantCorrection(state, draft);
    case 'message':
      return !!draft.cue && state.entries.some((each) => each.kind === 'message' && each.cue === draft.cue);
    case 'close':
      return !!state.closed;
    default:
      return false;
  }
}

/** Throws a Refusal if a field is past the limit. */
export function checkLengths(draft: Draft): void {
  const fields = [
    draft,
    draft.personal ?? {},
    draft.kind === 'form' ? draft.values : {},
    draft.kind === 'unscripted' ? draft.inject : {},
  ].flatMap(Object.values);
  if (draft.kind === 'open') fields.push(draft.header.event.name);
  const long = fields.find((field) => typeof field === 'string' && field.length > LIMITS.fieldCharacters);
  if (!long) return;
  const [length, limit] = [long.length, LIMITS.fieldCharacters].map(formatNumber);
  throw new Refusal(`Il testo ha ${length} caratteri e il limite è ${limit}. Dividilo in più voci.`);
}

function refuse(message: string): never {
  throw new Refusal(message);
}

const CLOSED = "Il diario è chiuso. Puoi aggiungere un'integrazione, o riaprirlo.";

function checkAmendment(state: DiaryState, draft: Draft & { kind: 'correction' | 'detail' }): void {
  const amended = state.entries[draft.amends - 1];
  const amendment = draft.kind === 'detail' ? 'detail' : draft.change;
  if (!amended || !amendmentsFor(state, amended).includes(amendment)) {
    if (state.closed) refuse(CLOSED);
    if (amended && isRetracted(state, amended)) refuse(`La voce n. ${draft.amends} è già annullata.`);
    refuse(`La voce n. ${draft.amends} non si può correggere così.`);
  }
  if (amendment === 'retract' && amended.kind === 'checklist' && state.openings.length === 1)
    refuse("È l'unica fase del diario. Passa prima alla fase giusta, poi annulla questa.");
  if (draft.kind !== 'correction') return;
  if (draft.change === 'time' && draft.time.at > draft.at)
    refuse("L'ora corretta è nel futuro. Controlla ora e data.");
  if (draft.change === 'event' && draft.mode === 'simulazione')
    refuse('Una simulazione si avvia da «Studia». Scegli esercitazione o evento reale.');
  if (draft.change === 'event' && !draft.name.trim()) refuse("Scrivi il nome dell'evento.");
}

/** Throws a Refusal unless `draft` may be the diary's next entry. */
export function checkDraft(state: DiaryState, draft: Draft): void {
  checkLengths(draft);
  // The last place is kept for the closing entry.
  const reopens = draft.kind === 'correction' && draft.amends === state.closed?.seq;
  const endsClosed = draft.kind === 'close' || (!!state.closed && !reopens);
  if (state.entries.length >= LIMITS.entries - (endsClosed ? 0 : 1)) {
    refuse(
      `Il diario ha raggiunto il limite di ${formatNumber(LIMITS.entries)} voci. Chiudilo, esportalo e aprine un altro.`,
    );
  }
  if (draft.kind === 'open') refuse('Il diario è già aperto.');
  if (draft.happened && draft.happened.at > draft.at)
    refuse("L'ora del fatto è nel futuro. Controlla ora e data.");
  if (draft.kind === 'correction' || draft.kind === 'detail') return checkAmendment(state, draft);
  if (state.closed && draft.kind !== 'addendum') refuse(CLOSED);
  if (!state.closed && draft.kind === 'addendum')
    refuse("Un'integrazione si aggiunge dopo la chiusura. Scrivi una voce libera.");
  if ('step' in draft && !stepAt(state, { ...draft, seq: Infinity }))
    refuse('Il passo non è in una checklist di questo diario.');
  if (
    draft.kind === 'case' &&
    !questionAt(state, { ...draft, seq: Infinity })?.answers.some(({ id }) => id === draft.answer)
  )
    refuse('La scelta non è in una checklist di questo diario.');
  if (('step' in draft || draft.kind === 'case') && !phaseStart(state, draft.phase))
    refuse('La fase di questo passo è stata annullata. Aprila di nuovo.');
  if (draft.kind === 'step' && draft.status !== 'done' && !draft.reason?.trim()) refuse('Scrivi il motivo.');
  if (draft.kind === 'form' && !draft.definition && !state.forms.has(draft.form))
    refuse('Il modulo non è in questo diario.');
}
