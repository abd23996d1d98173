import { saveRow } from '../../../src/forms/edit.ts';
import { openStepKeys } from '../../../src/diary/steps.ts';
import { after, dataOf, openDiary } from '../support/diaries.ts';

export const message = (text: string) => ({ kind: 'message', from: '', to: '', channel: '', text }) as const;

/** A closed diary with one of everything. Every personal value contains "Riservato". */
export function fullDiary() {
  const diary = openDiary({ role: 'ssa', phase: 'emergenza', operator: 'Medico di turno' });
  const { state, add, move, tick } = diary;
  const ids = () => state.current!.steps.map(({ id }) => id);
  const fill = (id: string, typed: Record<string, string>) =>
    add(
      saveRow(
        state,
        dataOf('pea').forms.find((form) => form.id === id)!,
        { typed, now: after(100) },
      ),
    );

  add({ kind: 'zero' });
  tick(ids()[0]);
  const slip = tick(ids()[1])!;
  add({ kind: 'correction', amends: slip.seq, change: 'retract', reason: 'Spunta per errore' });
  const call = add({
    ...message('Due ambulanze al varco.\nAttendono la scorta.'),
    from: 'COE',
    to: 'SSA',
    channel: 'Radio',
  })!;
  add({ kind: 'correction', amends: call.seq, change: 'text', text: 'Tre ambulanze al varco.' });
  move('incidente');
  tick(ids()[0], undefined, { happened: after(65) });
  tick(ids()[1], undefined, { status: 'not-done', reason: 'Mezzo in avaria' });
  tick(ids()[2], undefined, { status: 'not-applicable', reason: 'Già sul posto' });
  add({ ...message(''), personal: { text: 'Chiama il familiare Riservato Uno' } });
  fill('check-list-1', { 'tipo-aereo': 'B738', 'persone-a-bordo': '143' });
  fill(triage().id, { codice: 'Rosso', nome: 'Riservato Due', ospedale: 'TP' });
  fill(triage().id, { codice: 'Verde', nome: 'Riservato Tre' });
  const openSteps = openStepKeys(state);
  add({
    kind: 'handover',
    from: state.operator,
    to: 'Medico subentrante',
    openSteps,
    faults: 'Radio 2 scarica',
  });
  add({ kind: 'close', openSteps });
  add({ kind: 'addendum', text: 'Materiale reintegrato.' }, 90_000);
  return diary;
}

export const triage = () => dataOf('pea').forms.find(({ split }) => split)!;
