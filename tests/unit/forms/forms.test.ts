import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withoutPersonalData } from '../../../src/diary/chain.ts';
import { chainProblem } from '../../../src/diary/chain-check.ts';
import { saveRow } from '../../../src/forms/edit.ts';
import { formPrintouts } from '../../../src/forms/print.ts';
import { formsOnOffer, isCounted, valueOf } from '../../../src/forms/rows.ts';
import { Refusal } from '../../../src/diary/rules.ts';
import { diarySchema } from '../../../src/diary/schema.ts';
import { after } from '../support/diaries.ts';
import { openForm } from './support.ts';
import { TOOLS } from '../../../src/tools/list.ts';

const CODES = ['Rosso', 'Giallo', 'Verde', 'Bianco', 'Nero'];

describe('a single sheet', () => {
  test('normalises what Italians type, and records only what changes', () => {
    const { save, words } = openForm('pea', 'check-list-1');
    const first = save({ data: '5.11.26', ora: '0905', 'persone-a-bordo': '1200', pista: ' 31 ' });
    expect(first.values).toEqual({
      data: '05/11/2026',
      ora: '09:05',
      'persone-a-bordo': '1.200',
      pista: '31',
    });
    const second = save({ ora: '9:05', pista: '', nominativo: 'I-PROVA' });
    expect(words(second)).toEqual([
      'Check-list n. 1 · Aggiornamento',
      'Nominativo: I-PROVA',
      'Pista in uso: (cancellato)',
    ]);
    expect([first.definition?.id, second.definition, second.record]).toEqual([
      'check-list-1',
      undefined,
      first.record,
    ]);
    expect(() => save({ ora: '09.05' })).toThrow('niente di nuovo');
  });

  test('reads a date and a time as people say them', () => {
    const { save } = openForm('pea', 'check-list-1');
    expect(save({ data: 'ieri', ora: 'ore 9.05' }).values).toEqual({ data: '04/11/2026', ora: '09:05' });
    expect(save({ data: '3/11' }).values.data).toBe('03/11/2026');
  });

  test('names every field that it cannot read', () => {
    const { save } = openForm('pea', 'check-list-1');
    expect(() =>
      save({ data: '31/02/2026', ora: '25:00', stato: 'Boh', 'persone-a-bordo': 'tanti' }),
    ).toThrow(/Data: «31\/02\/2026».*Ora: «25:00».*Stato: Scegli fra.*Persone a bordo: «tanti»/);
  });

  test("keeps the diary's definition after the plan changes or drops the form", () => {
    const { save, state, form } = openForm('pea', 'check-list-1');
    save({ pista: '31' });
    const revised = { ...form, title: 'Nuova', fields: [] };
    expect(formsOnOffer(state, [revised])).toEqual([form]);
    expect(formsOnOffer(state, [])).toEqual([form]);
    expect(saveRow(state, revised, { typed: { pista: '13' }, now: after(99) })).toMatchObject({
      values: { pista: '13' },
    });
  });

  test('the team sheet holds only what may be shared', () => {
    const { save, state } = openForm('sar', 'modulo-sar');
    save({ comune: 'Erice', eta: '71', colori: 'Rosso', salute: 'Diabete', imei: '35000' });
    const [whole, team] = formPrintouts(state, TOOLS);
    expect(JSON.stringify(whole)).toContain('Diabete');
    expect(team!.title).toBe('Modulo SAR · Scheda per le squadre');
    expect(team!.blocks[0]!.rows).toEqual([
      ['Comune', 'Erice'],
      ['Età (anni)', '71'],
      ['Colori indossati', 'Rosso'],
    ]);
  });
});

describe('triage', () => {
  test('numbers and times a person, and counts them once through re-triage', () => {
    const { save, totals, words } = openForm('pea', 'triage');
    const first = save({ codice: 'Giallo', nome: 'Paziente A' });
    expect(first.values).toMatchObject({ numero: '1', ora: '10:01' });
    save({ codice: 'Giallo' });
    const again = save({ codice: 'Rosso', ospedale: 'TP' }, first.record);
    expect(totals()).toMatchObject({ Rosso: 1, Giallo: 1, TP: 1, MA: 0 });
    expect(words(again)).toEqual([
      'Schede sanitarie di triage · N° 1: aggiornamento',
      'Codice: Rosso',
      'Ospedale: TP',
    ]);
  });

  test('refuses a number in use, however it is spelled, and one that is not whole', () => {
    const { save } = openForm('pea', 'triage');
    save({ numero: '12', codice: 'Verde' });
    const other = save({ codice: 'Verde' }).record;
    expect(() => save({ numero: '012', codice: 'Rosso' })).toThrow("Il 12 è già nell'elenco");
    expect(() => save({ numero: '12' }, other)).toThrow('altrimenti usa il 14');
    for (const numero of ['3,5', '0', '-1'])
      expect(() => save({ numero, codice: 'Rosso' })).toThrow('intero');
    expect(() => save({ nome: 'Paziente A' })).toThrow('Codice: Scegli una voce.');
  });

  test('counts a number once when two tabs that could not see each other both entered it', () => {
    const { state, form, write, totals, remove } = openForm('pea', 'triage');
    const [one, two] = ['Giallo', 'Rosso'].map((codice) =>
      saveRow(state, form, { typed: { numero: '7', codice }, now: after(0) }),
    );
    write(() => one!);
    const later = write(() => two!);
    expect(totals()).toMatchObject({ Rosso: 1, Giallo: 0 });
    expect(JSON.stringify(formPrintouts(state, TOOLS))).toContain('Numero ripetuto');
    remove(later.record);
    expect(totals()).toMatchObject({ Rosso: 0, Giallo: 1 });
  });

  test('a row entered by mistake is withdrawn by a new entry, and can be restored', () => {
    const { save, remove, totals, words } = openForm('pea', 'triage');
    const { record } = save({ codice: 'Nero' });
    expect(words(remove(record))).toEqual([
      'Schede sanitarie di triage · N° 1: riga annullata, inserita per errore',
    ]);
    expect(totals().Nero).toBe(0);
    expect(() => save({ codice: 'Verde' }, record)).toThrow('annullata');
    expect(save({ codice: 'Verde' }).values.numero).toBe('2');
    const reused = save({ numero: '1', codice: 'Verde' });
    expect(() => remove(record, false)).toThrow("un'altra riga");
    remove(reused.record);
    remove(record, false);
    expect(totals()).toMatchObject({ Nero: 1, Verde: 1 });
  });

  test('neither a corrected time nor older news changes the current code', () => {
    const { save, write, totals, words } = openForm('pea', 'triage');
    const { record } = save({ codice: 'Verde' });
    const red = save({ codice: 'Rosso' }, record);
    const late = save({ codice: 'Giallo', ospedale: 'MA' }, record, after(70));
    expect(words(late)).toContain('Codice: Giallo (dato precedente: quello attuale non cambia)');
    write(() => ({ kind: 'correction', amends: red.seq, change: 'time', time: after(1) }));
    expect(totals()).toMatchObject({ Rosso: 1, Giallo: 0, Verde: 0, MA: 1 });
    expect(() => write(() => ({ kind: 'correction', amends: red.seq, change: 'retract' }))).toThrow(Refusal);
  });

  test("prints five lists with the plan's columns, and drops no value", () => {
    const { save, state } = openForm('pea', 'triage');
    const { record } = save({ codice: 'Giallo', ospedale: 'MA' });
    save({ codice: 'Verde' }, record);
    save({ codice: 'Rosso' });
    save({ codice: 'Nero' });
    const { blocks } = formPrintouts(state, TOOLS)[0]!;
    expect(
      blocks.map((block) => [block.title, block.kind === 'table' ? block.columns.join() : block.rows[0]![1]]),
    ).toEqual([
      ['Totali', '3'],
      ['Codice Rosso · totale 1', 'N°,Ora,Nome e cognome,Ospedale,Altro'],
      ['Codice Giallo', '0'],
      ['Codice Verde · totale 1', 'N°,Ora,Nome e cognome,Ospedale,Bagagli (bags),Altro,Note'],
      ['Codice Bianco', '0'],
      ['Codice Nero · totale 1', 'N°,Ora,Nome e cognome,Note'],
      ['Codice: variazioni', 'Riga,Data e ora,Da,A,Voce'],
    ]);
    expect(blocks.at(-1)!.rows).toEqual([['N° 1', '05/11/2026 10:02', 'Giallo', 'Verde', 'n. 4']]);
  });

  test('totals match a model of the cards, with and without personal data', async () => {
    const action = fc.tuple(
      fc.integer({ min: 1, max: 6 }),
      fc.constantFrom('add', 'add', 'change', 'remove'),
      fc.constantFrom(...CODES),
    );
    const property = fc.property(fc.array(action, { maxLength: 30 }), (actions) => {
      const { save, remove, rows, totals, redacted, recorder } = openForm('pea', 'triage');
      const cards = new Map<number, string>();
      for (const [number, verb, codice] of actions) {
        const row = rows().find((each) => isCounted(each) && valueOf(each, 'numero') === String(number));
        const add = () => save({ numero: String(number), codice, nome: 'RISERVATO' });
        if (verb === 'add' && cards.has(number)) expect(add).toThrow(Refusal);
        else if (verb === 'add') cards.set(number, add().values.codice!);
        else if (verb === 'remove' && cards.delete(number)) remove(row!.id);
        else if (cards.has(number) && cards.get(number) !== codice) {
          save({ codice }, row!.id);
          cards.set(number, codice);
        }
      }
      const expected = Object.fromEntries(
        CODES.map((code) => [code, [...cards.values()].filter((each) => each === code).length]),
      );
      expect(totals()).toMatchObject(expected);
      expect(totals(redacted())).toMatchObject(expected);
      const copy = withoutPersonalData(recorder.diary);
      expect(JSON.stringify([copy, formPrintouts(redacted(), TOOLS)])).not.toContain('RISERVATO');
      expect(chainProblem(diarySchema.parse(copy))).toBeUndefined();
    });
    await fc.assert(property, { seed: 4, numRuns: 40 });
  });
});

test('a list too wide for the page is printed one record at a time', () => {
  const { save, state } = openForm('nue112', 'scheda-contatto');
  save({ destinatario: 'Vigili del Fuoco' }, undefined, after(-3600));
  expect(formPrintouts(state, TOOLS)[0]!.blocks[1]).toEqual({
    kind: 'fields',
    title: 'Scheda 1',
    rows: [
      ['Data', '05/11/2026'],
      ['Ora della chiamata', '09:00'],
      ['Destinatario', 'Vigili del Fuoco'],
    ],
  });
});
