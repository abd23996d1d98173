import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chainProblem } from '../../../src/diary/chain-check.ts';
import { Refusal } from '../../../src/diary/rules.ts';
import { diarySchema } from '../../../src/diary/schema.ts';
import { fold } from '../../../src/diary/state.ts';
import { versionFor } from '../../../src/diary/version.ts';
import type { Typed } from '../../../src/forms/check.ts';
import { saveRow } from '../../../src/forms/edit.ts';
import { formPrintouts } from '../../../src/forms/print.ts';
import { carried, valueOf } from '../../../src/forms/rows.ts';
import type { Form } from '../../../src/plan/types.ts';
import { callsOf, findCalls } from '../../../src/tools/call-router/classify.ts';
import { evenSplit } from '../../../src/tools/call-router/police.ts';
import { saveCall, type CallEdit } from '../../../src/tools/call-router/save-call.ts';
import { carriedData } from '../../../src/tools/call-router/schema.ts';
import { choose } from '../../../src/tools/call-router/sheet-routing.ts';
import { areasOf, lookUp } from '../../../src/tools/call-router/territory.ts';
import { TOOLS } from '../../../src/tools/list.ts';
import { openForm } from '../forms/support.ts';
import { after, dataOf } from '../support/diaries.ts';

const [PS, CC, VVF, AREU] = [
  'Polizia di Stato',
  'Arma dei Carabinieri',
  'Vigili del Fuoco',
  'Emergenza Sanitaria',
];
const data = carriedData(dataOf('nue112').forms[0]!)!;

function openDesk() {
  const diary = openForm('nue112', 'scheda-contatto');
  const { state, form, write, rows } = diary;
  const sheet = (record: string) =>
    Object.fromEntries([...rows().find(({ id }) => id === record)!.values].filter(([, value]) => value));
  const submit = (typed: Typed, more: Partial<CallEdit> = {}, seconds?: number) =>
    write((now) => {
      const begun = seconds === undefined ? undefined : { ...now, at: now.at - seconds * 1000 };
      return saveCall(state, carried(state, form), data, { typed, now, begun, ...more });
    }).record;
  /** As the screen does: the event is searched for and chosen, and then the rest is typed. */
  const take = (search: string, typed: Typed = {}, more: Partial<CallEdit> = {}, seconds?: number) => {
    const row = rows().find(({ id }) => id === more.record);
    const chosen = choose(data, (id) => valueOf(row, id), findCalls(data, search)[0]);
    return submit({ ...chosen, 'forza-di-polizia': CC, ...typed }, more, seconds);
  };
  return { ...diary, sheet, submit, take };
}

describe('taking a call', () => {
  test.each([
    ['furti', {}, CC, PS, 'Invio'],
    ['furti', { 'forza-di-polizia': PS }, PS, CC, 'Invio'],
    ['autostrada', {}, PS, undefined, 'Invio'],
    ['incidenti stradali', {}, CC, PS, 'Invio'],
    [
      'urbana',
      { 'soli-danni': 'Sì', 'per-conoscenza': VVF },
      'Polizia Municipale',
      undefined,
      'Inoltro ad altri',
    ],
    ['incendio', { 'per-conoscenza': `${AREU}, ${VVF}` }, VVF, AREU, 'Invio'],
    ['sanitario', {}, AREU, undefined, 'Invio'],
    ['muta 115', {}, VVF, undefined, 'Invio'],
    ['muta non scheda', {}, CC, undefined, 'Invio'],
    ['altro ente', {}, 'Altro ente', undefined, 'Inoltro ad altri'],
    ['scherzo', {}, 'Nessuno', undefined, 'Definizione'],
  ])('"%s" with %o goes to %s', (search, typed, ...route) => {
    const { take, sheet } = openDesk();
    const saved = sheet(take(search, typed));
    expect([saved.destinatario, saved['per-conoscenza'], saved.chiusura]).toEqual(route);
  });

  test('refuses an event of another category, a sheet with no police force, and a departure with no reason', () => {
    const { submit, take } = openDesk();
    const mixed = { macrocategoria: 'Soccorso sanitario', evento: 'Furti', destinatario: VVF };
    expect(() => submit(mixed)).toThrow("Scegli l'evento");
    expect(() => submit({ ...mixed, deroga: 'Sì', motivo: 'Prova' })).toThrow("Scegli l'evento");
    expect(() => take('malore', { 'forza-di-polizia': '' })).toThrow('va indicata in ogni scheda');
    expect(() => take('furti', { deroga: 'Sì', destinatario: VVF, motivo: ' ' })).toThrow('Scrivi perché');
  });

  test('a departure is recorded with what the rules said, and ends when the event changes', () => {
    const { take, sheet } = openDesk();
    const record = take('furti', { deroga: 'Sì', destinatario: VVF, motivo: 'Porta bloccata' });
    expect(sheet(record)).toMatchObject({
      destinatario: VVF,
      deroga: 'Sì',
      previsto: `${CC}; in copia: ${PS}`,
    });
    take('malore', {}, { record });
    expect(sheet(record).destinatario).toBe(AREU);
    expect(Object.keys(sheet(record)).join()).not.toMatch(/deroga|motivo|previsto|conoscenza/);
  });

  test('whatever is typed, and whenever it is dated, a saved sheet follows §§ 3.3-3.7 or says that it does not', async () => {
    const calls = data.categories.flatMap(callsOf);
    const { fields } = dataOf('nue112').forms[0]!;
    const stray = fields.flatMap(({ id, options = [] }) =>
      options.map((option): [string, string] => [id, option]),
    );
    const change = fc.record({
      call: fc.option(fc.constantFrom(...calls), { nil: undefined }),
      force: fc.constantFrom(PS, CC),
      noise: fc.array(fc.constantFrom(...stray, ['soli-danni', 'Sì'], ['per-conoscenza', VVF]), {
        maxLength: 3,
      }),
      isLate: fc.boolean(),
    });
    const BY_NUMBER: Record<string, string> = { 112: CC, 113: PS, 115: VVF, 118: AREU };
    let checked = 0;
    const property = fc.property(fc.array(change, { minLength: 1, maxLength: 5 }), (changes) => {
      const { submit, sheet, rows } = openDesk();
      for (const { call, force, noise, isLate } of changes) {
        const [row] = rows();
        const chosen = call && { ...choose(data, (id) => valueOf(row, id), call), 'forza-di-polizia': force };
        const more = { record: row?.id, happened: isLate ? after(-600) : undefined };
        let saved: Record<string, string>;
        try {
          saved = sheet(submit({ ...chosen, ...Object.fromEntries(noise) }, more));
        } catch (error) {
          expect(error).toBeInstanceOf(Refusal);
          continue;
        }
        const { macrocategoria: category, evento: event, 'forza-di-polizia': competent } = saved;
        if (event)
          expect(
            data.categories.find(({ name }) => name === category)!.events.map(({ name }) => name),
          ).toContain(event);
        let due = competent;
        if (saved.impropria) due = 'Nessuno';
        else if (saved.particolare === 'Per un altro ente') due = 'Altro ente';
        else if (saved.particolare) due = BY_NUMBER[saved['numero-digitato']!] ?? competent;
        else if (category === 'Soccorso sanitario') due = AREU;
        else if (category === 'Soccorso tecnico urgente') due = VVF;
        else if (event === 'In autostrada') due = PS;
        else if (saved['soli-danni']) due = 'Polizia Municipale';
        else expect(saved['per-conoscenza']).toContain(competent === PS ? CC : PS);
        expect(saved.destinatario).toBe(due);
        expect(saved.chiusura === 'Invio').toBe([PS, CC, VVF, AREU].includes(due!));
        checked++;
      }
    });
    await fc.assert(property, { seed: 112, numRuns: 120 });
    expect(checked).toBeGreaterThan(80);
  });

  test('the even split proposes the force that is behind, and counts no other call', () => {
    const { take, rows } = openDesk();
    const proposed = [1, 2, 3].map(() => {
      take('rapine', { 'forza-di-polizia': PS, criterio: 'PCCT' });
      const { next } = evenSplit(data, data.police!, rows());
      take('liti', { 'forza-di-polizia': next, criterio: 'Ripartizione al 50%' });
      return next;
    });
    expect(proposed).toEqual([PS, CC, PS]);
  });
});

test('the measures of each shift are the same in the copy without personal data', () => {
  const { take, remove, add, state, redacted } = openDesk();
  take('furti', { sede: 'Rho', lingua: 'Inglese', intestatario: 'RISERVATO' }, {}, 20);
  take('malore', { lingua: 'inglese ', sede: 'Rho' }, {}, 70);
  remove(take('incendio', {}, {}, 900));
  take('scherzo', { lingua: 'Italiano' }, {}, 4000);
  add({ kind: 'handover', from: 'Operatore TWR', to: 'Operatore 2', openSteps: [], faults: '' }, 330);
  take('informazioni', { ora: '8:15' }, {}, 500);
  take('liti', { deroga: 'Sì', destinatario: CC, motivo: 'RISERVATO', durata: '30' }, {}, 5);
  const measures = formPrintouts(state, TOOLS)[1]!;
  const [whole, first, second, , unknown] = measures.blocks.map(({ rows }) => rows.map((row) => row[1]));
  expect(whole).toEqual([
    '5\nReati/violazioni: 2\nSoccorso sanitario: 1\nScherzo: 1\nRichiesta di informazioni: 1',
    '2\ninglese: 2',
    '1\nScherzo: 1',
    `3\n${CC}: 2 (Rho: 1, sede non indicata: 1)\n${AREU}: 1`,
    'trattazione media 40 s\nSchede con un tempo: 3 su 5',
    'trattazione massima 1 min 10 s\nScheda 2',
  ]);
  expect([first, second].map((shift) => shift![0]!.split('\n')[0])).toEqual(['3', '2']);
  expect(unknown).toHaveLength(5);
  expect(data.quality!.measures).toHaveLength(9);
  expect(formPrintouts(redacted(), TOOLS)[1]).toEqual(measures);
  expect(JSON.stringify(formPrintouts(redacted(), TOOLS))).not.toMatch(/RISERVATO|Malore/);
});

test('a diary begun with the sheet of the first release prints as it did, and goes on under the rules', () => {
  const old = JSON.parse(readFileSync('tests/fixtures/first-contact-sheet.json', 'utf8')) as Form;
  const { write, state, recorder, take, submit, sheet } = openDesk();
  const typed = { macrocategoria: 'Soccorso sanitario', evento: 'Furti', destinatario: VVF };
  const first = write((now) => saveRow(state, old, { typed, now }));
  const [before, ...more] = formPrintouts(state, TOOLS);
  expect([first.values._version, more]).toEqual([undefined, []]);

  const second = take('furti', { deroga: 'Sì', destinatario: AREU, motivo: 'Ferito' }, {}, 12);
  expect(sheet(second)).toMatchObject({ destinatario: AREU, motivo: 'Ferito', durata: '12' });
  expect(versionFor(state.entries.slice(-1))).toBe(2);
  const reread = diarySchema.parse(JSON.parse(JSON.stringify(recorder.diary)));
  expect(chainProblem(reread)).toBeUndefined();
  const [sheets, measures] = formPrintouts(fold(reread.entries), TOOLS);
  expect(sheets!.blocks[1]).toEqual(before!.blocks[1]);
  expect(measures!.blocks[0]!.rows[0]![1]).toMatch(/^2\n/);

  submit({ lingua: 'Arabo' }, { record: first.record });
  expect(sheet(first.record)).toMatchObject(typed);
  take('furti', {}, { record: first.record });
  expect(sheet(first.record)).toMatchObject({ macrocategoria: 'Reati/violazioni', destinatario: CC });
  expect(state.entries.filter((entry) => 'definition' in entry)).toHaveLength(2);
});

describe('the look-up', () => {
  test.each([
    ['02', ['Milano: Milano', 'Varese: Varese']],
    ['+39 0331 000', ['Varese: Varese', 'Milano: Milano']],
    ['0363', ['Varese: Bergamo', 'Milano: Milano']],
    ['039', ['Varese: Monza e Brianza', 'Varese: Lecco']],
    ['0039 0375/00', ['Brescia: Cremona', 'Brescia: Mantova']],
    ['0362', ['Varese: Monza e Brianza']],
    ['0386', ['Brescia: Mantova']],
    ['provincia di LODI', ['Brescia: Lodi']],
    ['co', ['Varese: Como']],
    ['salo', ['Brescia: Brescia']],
    ['Saronno', ['Varese: Varese']],
    ['Monza e della Brianza', ['Varese: Monza e Brianza']],
    ['Sesto San Giovanni', ['Milano: Milano']],
    ['San Donato Milanese', ['Milano: Milano']],
    ['Castiglione delle Stiviere', ['Brescia: Mantova']],
  ])('%s', (typed, found) => {
    expect(
      lookUp(data, typed).areas.map(({ centre, province }) => `${centre.name}: ${province.name}`),
    ).toEqual(found);
  });

  test.each([
    ['03', 'prefisso intero'],
    ['06', 'non è negli allegati'],
    ['333', 'cellulare'],
    ['+41 91', 'non è italiano'],
    ['Torino', 'Prova con la provincia'],
  ])('says why %s gives nothing', (typed, why) => {
    expect(lookUp(data, typed)).toEqual({ areas: [], message: expect.stringContaining(why) });
  });

  test("agrees row by row with the chapter's tables", () => {
    const SHORT: Record<string, string> = {
      'polizia-di-stato': 'PS',
      carabinieri: 'CC',
      'vigili-del-fuoco': 'VV.F.',
      'emergenza-sanitaria': 'AREU',
    };
    const chapter = readFileSync('content/nue112/chapters/aree-e-centrali.mdx', 'utf8');
    const rows = [...chapter.matchAll(/^\| (.+) \| (0\d+).* \| ((?:PS|CC).*) \|$/gm)].map((row) =>
      row.slice(1),
    );
    const seats = areasOf(data).flatMap((area) => area.seats);
    expect(rows).toHaveLength(49);
    expect(
      seats.map(({ name, prefix, has, doubt }) => [
        name,
        prefix,
        [has.map((id) => SHORT[id]).join(', '), ...doubt.map((id) => `${SHORT[id]} incerta`)].join('; '),
      ]),
    ).toEqual(rows);
  });
});
