// What was typed in a diary and never recorded. The screens name a draft `<slot>:<kind>:<which>`.
import { labelOf } from '../forms/rows.ts';
import { stepAt, type DiaryState } from '../diary/state.ts';
import type { Form, Step } from '../plan/types.ts';
import { localNames, readLocal } from './local.ts';

/** Where the operator can finish a draft. A step's value has no dialog: it is on the checklist itself. */
export type DraftPlace =
  | { name: 'write' | 'handover' | 'event' }
  | { name: 'forms'; form: string }
  | { name: 'step'; phase: string; step: Step }
  | { name: 'entry'; seq: number };

export type LeftDraft = { name: string; title: string; text: string; place?: DraftPlace };

type Typed = Record<string, unknown>;

/** The fields, in any draft but a form's, that hold what the operator wrote and not a choice among buttons. */
const WRITTEN = ['detail', 'text', 'typed', 'reason', 'name', 'from', 'to', 'channel', 'faults'];

const isFilled = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';

function formDraft(form: Form | undefined, id: string, draft: Typed): Omit<LeftDraft, 'name'> {
  const filled = Object.entries(draft.typed ?? {}).filter(([, value]) => isFilled(value));
  const text = filled.map(([name, value]) => {
    const field = form?.fields.find((each) => each.id === name);
    return field ? `${labelOf(field)}: ${value}` : value;
  });
  return { title: form?.title ?? 'Modulo', text: text.join('; '), place: { name: 'forms', form: id } };
}

/** A correction's draft starts as a copy of the entry, so only the part being corrected is news. */
function chosenCorrection({ change, detail, text, route, reason }: Typed): Typed {
  return { detail, reason, ...(change === 'text' && { text }), ...(change === 'route' && (route as Typed)) };
}

function whereIs(state: DiaryState, kind: string, which: string): Pick<LeftDraft, 'title' | 'place'> {
  if (kind === 'write') return { title: 'Voce libera', place: { name: 'write' } };
  if (kind === 'handover') return { title: 'Passaggio di consegne', place: { name: 'handover' } };
  if (kind === 'event') return { title: "Tipo o nome dell'evento", place: { name: 'event' } };
  if (kind === 'inject') return { title: 'Messaggio da aggiungere' };
  if (kind === 'observation') return { title: 'Osservazione' };
  const amended = state.entries.find(({ id }) => id === which);
  if (amended)
    return { title: `Correzione della voce n. ${amended.seq}`, place: { name: 'entry', seq: amended.seq } };
  const [phase = '', id = ''] = which.split('/');
  const step = stepAt(state, { phase, step: id, seq: Infinity });
  if (!step) return { title: 'Testo' };
  return { title: step.text, place: kind === 'step' ? { name: 'step', phase, step } : undefined };
}

/** Every draft of the diary that has something written in it. `forms` are those that the plan offers. */
export function leftDrafts(slot: string, state: DiaryState, forms: Form[]): LeftDraft[] {
  const described = localNames(`${slot}:`)
    .sort()
    .map((name): LeftDraft => {
      const [kind = '', which = ''] = name.slice(slot.length + 1).split(':');
      const draft = readLocal<Typed>(name) ?? {};
      if (kind === 'form') {
        const form = state.forms.get(which)?.definition ?? forms.find(({ id }) => id === which);
        return { name, ...formDraft(form, which, draft) };
      }
      const fields = kind === 'correction' ? chosenCorrection(draft) : draft;
      const text = WRITTEN.map((field) => fields[field])
        .filter(isFilled)
        .join('; ');
      return { name, text, ...whereIs(state, kind, which) };
    });
  return described.filter(({ text }) => text);
}
