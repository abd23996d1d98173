import { LIMITS } from './limits.ts';
import { isRetracted, stepAt, textOf, type DiaryState } from './state.ts';
import { progressOf } from './steps.ts';
import type { Draft, Entry } from './types.ts';

// Not the one in typed.ts, which would put the parsers in every checklist's script.
const formatNumber = (value: number): string => value.toLocaleString('it');

/** An entry that the diary does not accept. The message is for the operator. */
export class Refusal extends Error {}

/** The corrections that an entry can take. The diary's own structure cannot be withdrawn. */
export function changesFor(entry: Entry): ('time' | 'text' | 'retract')[] {
  switch (entry.kind) {
    case 'message':
    case 'note':
    case 'value':
      return ['time', 'text', 'retract'];
    case 'step':
    case 'zero':
      return ['time', 'retract'];
    case 'correction':
    case 'addendum':
      return [];
    default:
      return ['time'];
  }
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
    case 'checklist':
      return state.current?.phase === draft.phase && state.current.variant === draft.variant;
    case 'correction': {
      const amended = state.entries[draft.amends - 1];
      return draft.change === 'retract' && !!amended && isRetracted(state, amended);
    }
    case 'close':
      return !!state.closed;
    default:
      return false;
  }
}

/** Throws a Refusal if a field is past the limit. */
export function checkLengths(draft: Draft): void {
  const fields = [draft, draft.personal ?? {}, draft.kind === 'form' ? draft.values : {}].flatMap(
    Object.values,
  );
  if (draft.kind === 'open') fields.push(draft.header.event.name);
  const long = fields.find((field) => typeof field === 'string' && field.length > LIMITS.fieldCharacters);
  if (!long) return;
  const [length, limit] = [long.length, LIMITS.fieldCharacters].map(formatNumber);
  throw new Refusal(`Il testo ha ${length} caratteri e il limite è ${limit}. Dividilo in più voci.`);
}

/** Throws a Refusal unless `draft` may be the diary's next entry. */
export function checkDraft(state: DiaryState, draft: Draft): void {
  const refuse = (message: string): never => {
    throw new Refusal(message);
  };
  checkLengths(draft);
  // The last place is kept for the closing entry.
  if (state.entries.length >= LIMITS.entries - (draft.kind === 'close' || state.closed ? 0 : 1)) {
    refuse(
      `Il diario ha raggiunto il limite di ${formatNumber(LIMITS.entries)} voci. Chiudilo, esportalo e aprine un altro.`,
    );
  }
  if (draft.kind === 'open') refuse('Il diario è già aperto.');
  if (state.closed && draft.kind !== 'addendum')
    refuse("Il diario è chiuso. Puoi solo aggiungere un'integrazione.");
  if (!state.closed && draft.kind === 'addendum')
    refuse("Un'integrazione si aggiunge dopo la chiusura. Scrivi una voce libera.");
  if (draft.happened && draft.happened.at > draft.at)
    refuse("L'ora del fatto è nel futuro. Controlla ora e data.");
  if ('step' in draft && !stepAt(state, { ...draft, seq: Infinity }))
    refuse('Il passo non è in una checklist di questo diario.');
  if (draft.kind === 'step' && draft.status !== 'done' && !draft.reason?.trim()) refuse('Scrivi il motivo.');
  if (draft.kind === 'form' && !draft.definition && !state.forms.has(draft.form))
    refuse('Il modulo non è in questo diario.');
  if (draft.kind === 'correction') {
    const amended = state.entries[draft.amends - 1];
    if (!amended || !changesFor(amended).includes(draft.change))
      refuse(`La voce n. ${draft.amends} non si può correggere così.`);
    else if (isRetracted(state, amended)) refuse(`La voce n. ${draft.amends} è già annullata.`);
    if (draft.change === 'time' && draft.time.at > draft.at)
      refuse("L'ora corretta è nel futuro. Controlla ora e data.");
  }
}
