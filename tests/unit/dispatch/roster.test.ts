import { describe, expect, test } from 'vitest';
import { regionNamed } from '../../../src/tools/dispatch/data.ts';
import { readRoster } from '../../../src/tools/dispatch/roster/read.ts';
import { madeUpCsv, templateCsv } from '../../../src/tools/dispatch/roster/samples.ts';
import { workbookBy } from '../support/openpyxl.ts';
import { data, HEADER, rosterOf, rosterOfText, type Rows } from './support.ts';

const GOOD = ['Liguria', 'Genova', 'MO.CRAB', 'GE-1', '101', 90];
const changed = (cells: Record<number, string | number>): Rows[number] =>
  Object.assign([...GOOD], { 4: '102' }, cells);

describe('a roster', () => {
  const expected = {
    teams: [
      {
        id: 'FC-1',
        module: 'MO.CRAB',
        region: 'Emilia-Romagna',
        command: 'Forlì',
        minutes: [95.5],
        members: [{ name: '7' }, { name: '8' }],
        vehicles: [{ plate: 'VF 1' }],
      },
    ],
    staff: new Map([['Emilia-Romagna', 1200]]),
  };

  test('is read as Italian Excel saves it', async () => {
    const text =
      'Servizio del giorno;;\r\n\r\nSQUADRA;regione;Comando;MODULO;Persona;minuti;Targa;Organico\r\nFC-1;EMILIA ROMAGNA;Forlì;mo.crab;7;95,5;VF 1;1.200\r\nfc-1;Emilia-Romagna;Forlì;MO CRAB;8;;VF 1;\r\n';
    expect(await readRoster(Buffer.from(text, 'latin1'), data)).toMatchObject(expected);
  });

  test('keeps mirrored ids apart, and says how many rows join two regions', async () => {
    const rows = ['A1B', 'B1A'].map((person) => changed({ 0: 'Veneto e TAA', 4: person }));
    expect(await rosterOf(rows)).toMatchObject({
      people: 2,
      notes: [expect.stringMatching(/^Riga 2: «Veneto e TAA» conta tutta come Veneto.*Altre righe così: 1/)],
    });
  });

  test('is read from a workbook that another program wrote', async () => {
    const rows = [
      ['Servizio'],
      [...HEADER, 'Targa', 'Organico'],
      ...[7, 8].map((person) => ['Emilia Romagna', 'Forlì', 'MO.CRAB', 'FC-1', person, 95.5, 'VF 1', 1200]),
    ];
    expect(
      await readRoster(workbookBy(`for row in ${JSON.stringify(rows)}: sheet.append(row)`), data),
    ).toMatchObject(expected);
  });

  test.each([
    ['FRIULI V.G.', 'Friuli-Venezia Giulia'],
    ['Valle D’Aosta', "Valle d'Aosta"],
    ['Dir. Reg. VV.F. del Lazio', 'Lazio'],
    ['Direzione regionale dell’Umbria', 'Umbria'],
    ['Direzione Regionale Emilia Romagna', 'Emilia-Romagna'],
    ['Regione Siciliana', 'Sicilia'],
    ['Piemnte', undefined],
    ['Regione', undefined],
  ])('takes the region "%s" as %s', (written, name) => expect(regionNamed(data.regions, written)).toBe(name));

  test.each([
    [
      { 0: 'Ligúria di ponente' },
      /^Riga 3: «Ligúria di ponente» non è una regione\. Scrivi una fra: Abruzzo/,
    ],
    [{ 2: 'TAS' }, /^Riga 3: «TAS» non è la sigla di un modulo\. Scrivila per intero/],
    [{ 4: '' }, /^Riga 3: manca «Persona»\. Compila/],
    [{ 4: '#N/D' }, /^Riga 3: in «Persona», «#N\/D» è l'errore di una formula\. Correggila/],
    [{ 3: '#RIF!' }, /^Riga 3: in «Squadra», «#RIF!» è l'errore di una formula/],
    [{ 5: '1:30' }, /^Riga 3: in «Minuti», «1:30» non si legge\. Scrivi/],
    [{ 5: '9,30' }, /^Riga 3: in «Minuti», «9,30» non si legge/],
    [{ 5: '1,200' }, /^Riga 3: in «Minuti», «1,200» non si legge/],
    [{ 5: 80 }, /^Riga 3: .* ha 80, ma più sopra 90\. Scrivi un solo tempo/],
    [{ 3: 'GE-2', 5: '' }, /^Riga 3: mancano i «Minuti» della squadra «GE-2»/],
    [{ 0: 'Lazio' }, /^Riga 3: la squadra «GE-1» alla riga 2 è MO\.CRAB, Liguria\. Correggi/],
    [{ 6: 41 }, /^Riga 3: l'organico di Liguria è 41, ma alla riga 2 è 40/],
    [{ 7: 'x' }, /^Riga 3: «x» è oltre l'ultima colonna/],
  ])('with %o is refused with the row and the fix', async (cells, message) => {
    await expect(rosterOf([[...GOOD, 40], changed(cells)], ['Organico'])).rejects.toThrow(message);
  });

  test('tells a repeated mistake once, and the others too', async () => {
    const rows = [
      changed({ 0: 'Ligura' }),
      changed({ 0: 'Ligura' }),
      changed({ 0: 'Ligura' }),
      changed({ 3: '' }),
    ];
    await expect(rosterOf(rows)).rejects.toThrow(/^Riga 2 \(e altre 2\): .*\nRiga 5: manca «Squadra»[^\n]*$/);
  });

  test('counts a person once however the name is written, and says what it assumed', async () => {
    const roster = await rosterOf([
      changed({ 4: 'Città Uno' }),
      changed({ 1: 'Savona', 2: 'MO.USAR', 3: 'SV-1', 4: "UNO  CITTA'" }),
      changed({ 4: '1-11' }),
      changed({ 4: '11-1' }),
    ]);
    expect(roster.staff.get('Liguria')).toBe(3);
    expect(roster.notes).toEqual([
      expect.stringMatching(/^Riga 3: il modulo MO\.USAR/),
      expect.stringMatching(/^Riga 3: .* alla riga 2/),
    ]);
  });

  test('can be written on the template', async () => {
    await expect(rosterOfText(templateCsv())).rejects.toThrow("Sotto l'intestazione non c'è nessuna riga");
    expect(await rosterOfText(templateCsv() + GOOD.join(';'))).toMatchObject({
      people: 1,
      madeUp: false,
      notes: [],
    });
  });

  test('that is made up says so, and has numbers for names', async () => {
    const { madeUp, teams, notes, minuteColumns } = await rosterOfText(madeUpCsv(data));
    expect({ madeUp, notes, minuteColumns }).toEqual({ madeUp: true, notes: [], minuteColumns: [0, 1] });
    expect(teams.flatMap(({ members }) => members).filter(({ name }) => !/^\d+$/.test(name))).toEqual([]);
  });
});
