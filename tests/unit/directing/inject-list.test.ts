import { describe, expect, it } from 'vitest';
import { readSpreadsheet } from '../../../src/base/spreadsheet/read.ts';
import { readExerciseFile } from '../../../src/drill/directing/read-file.ts';
import { readDuration } from '../../../src/drill/directing/sheet/durations.ts';
import { stepListCsv, templateCsv } from '../../../src/drill/directing/sheet/template.ts';
import { dataOf } from '../support/diaries.ts';
import { workbookBy } from '../support/openpyxl.ts';

const read = (content: string | Uint8Array, plan = 'pea', name = 'prova.csv') =>
  readExerciseFile(new File([content as BlobPart], name), dataOf(plan));

const timesOf = async (content: string | Uint8Array) => {
  const { exercises, problems } = await read(content);
  expect(problems).toEqual([]);
  return exercises[0].script.injects.map(({ trigger }) => ('at' in trigger ? trigger.at : trigger.kind));
};

describe('a list of injects', () => {
  it('is read as Italian Excel saves a CSV', async () => {
    const lines = [
      'Nebbia in città;;;;;;;',
      ';;;;;;;',
      'TEMPO;da;a;MESSAGGIO;Fase;passi attesi;Entro (minuti);Obiettivo',
      '00:00:30;Pilota;twr;"Visibilità ridotta; l\x92aereo è\r\n""in attesa""";ALLARME;Dirama-Stato, VV.F./conferma-avviso;1,5;Velocità',
      'Se tarda dirama-stato;vvf;TWR;Novità, sì, o no?;;;;VELOCITÀ',
      ';;;;;;;',
    ];
    const { exercises, notes } = await read(Buffer.from(lines.join('\r\n'), 'latin1'));
    expect(exercises).toMatchObject([
      {
        objectives: [{ id: 'obiettivo-1', text: 'Velocità' }],
        script: {
          name: 'Nebbia in città',
          start: 'Allarme',
          injects: [
            {
              trigger: { kind: 'time', at: 30 },
              from: 'Pilota',
              to: 'twr',
              text: 'Visibilità ridotta; l’aereo è\n"in attesa"',
              within: 90,
              expects: [{ step: 'allarme/twr/dirama-stato' }, { step: 'allarme/vvf/conferma-avviso' }],
            },
            {
              trigger: { kind: 'late', step: 'allarme/twr/dirama-stato' },
              from: 'vvf',
              objective: 'obiettivo-1',
            },
          ],
        },
      },
    ]);
    expect(notes.join()).toContain('Excel per Windows');
  });

  it.each(['', 'book.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904'])(
    'takes times as Excel stores them %s',
    async (epoch) => {
      const file = workbookBy(`${epoch}
sheet['A1'] = 'Appunti'
sheet = book.create_sheet('Copione')
sheet['B2'] = 'Titolo'; sheet.merge_cells('B2:D2')
sheet.append([None, 'Tempo', 'A', 'Messaggio'])
for when in [time(0, 0), time(0, 4, 30), timedelta(hours=25, seconds=1), 7, 2.5, 300 / 86400, 'a mano', 90 / 86400]:
    sheet.append([None, when, 'TWR', 'Prova'])
sheet['B11'].number_format = 'mm:ss'
sheet['Z900000'].number_format = '0.00'`);
      expect(await timesOf(file)).toEqual([0, 270, 90_001, 420, 150, 300, 'hand', 90]);
    },
  );

  it('counts times of day from the first, across midnight', async () => {
    expect(await timesOf('Ora;A;Testo\n23.50;twr;a\n23:58:30;twr;b\n0:10;twr;c')).toEqual([0, 510, 1200]);
    const dated = workbookBy(`sheet.append(['Orario', 'A', 'Testo'])
for day, hour in [(5, 9), (6, 0), (6, 10)]: sheet.append([datetime(2026, 11, day, hour), 'twr', 'a'])`);
    expect(await timesOf(dated)).toEqual([0, 15 * 3600, 25 * 3600]);
  });

  it('says how it read a time that could be minutes and seconds, and refuses one with no reading', async () => {
    expect((await read('Tempo;A;Testo\n4:30;twr;a')).notes.join()).toContain(
      'Riga 2: «4:30» vale 4 h 30 min',
    );
    expect(await timesOf('Tempo (secondi);A;Testo\n90;twr;a\n2 min;twr;b')).toEqual([90, 120]);
    expect(['T+5', '1 h 2 min', '90 s', '0.05.00', '4.30', '-3', ''].map(readDuration)).toEqual([
      300,
      3720,
      90,
      300,
      undefined,
      undefined,
      undefined,
    ]);
  });

  it('names the row, the column and the fix of every problem', async () => {
    const { exercises, problems } = await read(
      'Titolo\n\nTempo;A;Messaggio;Passi attesi\npresto;twr;"a\nb";\n1;Faro;a;\n\n2;twr;;vola\n3;vvf;a;conferma-avviso\ndopo allarme/twr/dirama-stato;twr;a;\n4;twr;uno;;due',
    );
    expect(exercises).toEqual([]);
    expect(problems).toEqual(
      [
        /^Riga 4, colonna «Tempo»: «presto».*Scrivi 0:05:00/,
        /^Riga 5, colonna «A»: «Faro».*TWR/,
        /^Riga 7, colonna «Passi attesi»: «vola».*Elenco dei passi/,
        /^Riga 7, colonna «Messaggio»: manca il testo/,
        /^Riga 8, .*più fasi.*allarme\/vvf\/conferma-avviso/,
        /^Riga 9, .*nessuna riga sopra attende/,
        /^Riga 10: «due» sta oltre/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    const sparse = workbookBy(
      "sheet['A3'], sheet['B3'], sheet['C3'] = 'Tempo', 'A', 'Testo'\nsheet['A9'], sheet['B9'], sheet['C9'] = 1, 'Faro', 'a'",
    );
    expect((await read(sparse)).problems[0]).toMatch(/^Riga 9, colonna «A»/);
  });

  it.each([
    ['', 'Manca la riga di intestazione'],
    ['Tempo;Testo\n1;a', "Riga 1: nell'intestazione manca «A»"],
    ['Tempo;Ora;A;Testo\n1;9:00;twr;a', '«Tempo», «Ora» dicono la stessa cosa'],
    ['Tempo;A;Testo\n1;twr;"a\n2;twr;b', 'Riga 2: le virgolette'],
    [
      Buffer.concat([Buffer.from('Tempo;A;Testo\n1;twr;è già\n2;twr;'), Buffer.of(0xff)]),
      'Riga 3: un carattere',
    ],
    ['%PDF-1.7', 'non è un foglio di calcolo'],
    ['PK\x03\x04 rotto', 'salvalo di nuovo'],
    [new Uint8Array([0xd0, 0xcf, 0x11, 0xe0]), 'vecchio formato XLS'],
  ])('refuses a file that is no list, case %#', async (content, message) => {
    expect((await read(content)).problems).toEqual([expect.stringContaining(message)]);
  });

  it('keeps to the limits on rows and injects', async () => {
    const list = (rows: number) => `Tempo;A;Testo\n${'1;twr;a\n'.repeat(rows - 1)}`;
    expect((await readSpreadsheet(Buffer.from(list(100_000)))).sheets[0].rows).toHaveLength(100_000);
    expect((await read(list(100_001))).problems[0]).toContain('100.000 righe');
    expect((await read(workbookBy("sheet['A100001'] = 1"))).problems[0]).toContain('100.000 righe');
    expect((await read(list(1002))).problems[0]).toContain('1.000 messaggi');
  });

  it.each(['pea', 'sar', 'comunale', 'nue112', 'bottone-rosso'])(
    'loads the template of %s, and every code on its list of steps',
    async (plan) => {
      const { exercises, problems, notes } = await read(templateCsv(dataOf(plan)), plan);
      expect([...problems, ...notes]).toEqual([]);
      expect(exercises[0].script.injects.map(({ trigger }) => trigger.kind)).toEqual([
        'time',
        'late',
        'after',
        'time',
        'hand',
      ]);
      const codes = stepListCsv(dataOf(plan))
        .trim()
        .split('\r\n')
        .slice(1)
        .map((line) => line.split(';').at(-1)!);
      const all = await read(
        `Tempo;A;Testo;Passi\n${codes.map((code) => `1;${code.split('/')[1]};a;${code}`).join('\n')}`,
        plan,
      );
      expect(all.problems).toEqual([]);
      expect(all.exercises[0].script.injects.map(({ expects }) => expects[0].step)).toEqual(codes);
    },
  );
});

it('reads a scenario file whatever its name, and gives the line of a problem', async () => {
  const yaml =
    'name: Prova\nbriefing: Breve\nphase: allarme\nvariant: oltre-due\nobjectives: {a: Uno}\ninjects:\n  - {id: a, at: 0, from: Pilota, to: twr, channel: Radio, text: Ciao}';
  expect((await read(yaml, 'pea', 'x.txt')).exercises[0].script.injects[0].text).toBe('Ciao');
  expect((await read(yaml.replace('to: twr', 'to: faro'))).problems[0]).toMatch(/^Riga 7: Il ruolo «faro»/);
});
