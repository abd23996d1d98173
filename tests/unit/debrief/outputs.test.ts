import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkFinding, citations, findingsOf, linkTo } from '../../../src/debrief/findings.ts';
import { csvCell } from '../../../src/base/spreadsheet/write-csv.ts';
import { debriefCsv } from '../../../src/debrief/output/csv.ts';
import { debriefJson } from '../../../src/debrief/output/json.ts';
import { debriefText } from '../../../src/debrief/output/text.ts';
import { chartOf, wholeSpan } from '../../../src/debrief/view/chart.ts';
import { filterRows } from '../../../src/debrief/view/filter.ts';
import { standingsAt } from '../../../src/debrief/view/replay.ts';
import { debriefOf, openPost } from '../support/debriefs.ts';
import { after } from '../support/diaries.ts';

/** RFC 4180, with another separator. */
function parseCsv(text: string) {
  const rows: string[][] = [[]];
  for (const [, quoted, bare, end] of text.matchAll(/(?:"((?:[^"]|"")*)"|([^";\r\n]*))(;|\r\n)/gy)) {
    rows.at(-1)!.push(quoted?.replaceAll('""', '"') ?? bare);
    if (end !== ';') rows.push([]);
  }
  return rows.slice(0, -1);
}

const finding = {
  id: '1',
  event: '',
  text: 'Ritardo',
  entries: [],
  action: 'Provare la linea',
  owner: 'TWR',
  due: '1/2/27',
};

test('the CSV is one rectangular table with a byte-order mark, and keeps awkward text', () => {
  const text = 'Più di due; "forse"\ntre';
  const csv = debriefCsv(
    debriefOf([
      openPost('twr').tick('dirama-stato', 10).say(text, 11),
      openPost('vvf').tick('conferma-avviso', 24),
    ]),
    [finding],
  );
  expect(csv[0]).toBe('\ufeff');
  const [head, ...rows] = parseCsv(csv.slice(1));
  const records = rows.map((row) => Object.fromEntries(head.map((name, index) => [name, row[index]])));
  expect(new Set(rows.map((row) => row.length))).toEqual(new Set([head.length]));
  expect(records).toContainEqual(
    expect.objectContaining({ Tipo: 'Voce', Data: '05/11/2026', Ora: '10:00:11', Testo: text }),
  );
  expect(records).toContainEqual(
    expect.objectContaining({ Tipo: 'Passaggio', Postazione: 'TWR', Destinatario: 'VV.F.', Secondi: '14' }),
  );
  expect(records.at(-1)).toMatchObject({ Tipo: 'Non conformità', Testo: 'Ritardo' });
});

test('no cell can start a formula, whichever separator opens the file', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@＝ \t\r\n",;a1\u200b'), maxLength: 12 });
  const property = fc.property(text, (typed) => {
    const [[cell]] = parseCsv(`${csvCell(typed)}\r\n`);
    expect(cell.replaceAll("'", '')).toBe(typed);
    expect(cell).not.toMatch(/^[\t\r]/);
    for (const piece of cell.split(/[,;\t\r\n]/)) expect(piece).not.toMatch(/^[\s\u200b"]*[=+\-@＝]/);
  });
  await fc.assert(property, { seed: 5, numRuns: 1000 });
});

test('typed text cannot forge a line or drive the terminal', () => {
  const text = debriefText(debriefOf([openPost('twr').say('a\n10:00:09  TWR  Fatto\u001b[2J', 5)]));
  expect(text).not.toContain('\u001b');
  expect(text).not.toMatch(/^10:00:09/m);
});

test('the timeline marks withdrawn entries and gives corrected text', () => {
  const twr = openPost('twr')
    .tick('dirama-stato', 5)
    .amend({ change: 'retract' }, 6)
    .say('Pista 13', 7)
    .amend({ change: 'text', text: 'Pista 31' }, 8);
  const { timeline } = debriefJson(debriefOf([twr]));
  expect(timeline[2]).toMatchObject({ withdrawn: true, text: expect.stringMatching(/^\[ANNULLATA\]/) });
  expect(timeline[4].text).toMatch(/Pista 13.*dopo la correzione: Pista 31/);
});

test('a replay shows the phase, the progress and who is awaited at a moment', () => {
  const vvf = openPost('vvf').tick('conferma-avviso', 24).move('emergenza', 60);
  const debrief = debriefOf([openPost('twr').tick('dirama-stato', 10), vvf]);
  const at = (seconds: number) => {
    const { list, done, awaited } = standingsAt(debrief, after(seconds).at)[1];
    return [list?.phase, done, awaited.map(({ log }) => log.role)];
  };
  expect([-1, 9, 10, 24, 60].map(at)).toEqual([
    [undefined, 0, []],
    ['allarme', 0, []],
    ['allarme', 0, ['twr']],
    ['allarme', 1, []],
    ['emergenza', 0, []],
  ]);
});

test('the filter ignores case, accents and dots', () => {
  const { timeline, logs } = debriefOf([
    openPost('twr').say('Visibilità scarsa', 5),
    openPost('vvf').say('Visibilità buona', 6),
  ]);
  const times = (filter: object) =>
    filterRows(timeline, { kind: 'all', text: '', ...filter }).map(({ at }) => at);
  expect(times({ text: 'VISIBILITA vvf' })).toEqual([after(6).at]);
  expect(times({ kind: 'messages', log: logs[0] })).toEqual([after(5).at]);
});

test('the chart thins a crowded lane but keeps the mark that matters', () => {
  const twr = openPost('twr');
  for (let second = 1; second <= 500; second++) twr.say('Voce', second);
  const debrief = debriefOf([
    twr.tick('dirama-stato', 500, { status: 'not-done', reason: 'Avaria' }).say('Voce', 500),
  ]);
  const {
    lanes: [{ marks }],
    ticks,
  } = chartOf(debrief, wholeSpan(debrief), { spots: 20 });
  expect(marks).toHaveLength(21);
  expect(marks.reduce((sum, { count }) => sum + count, 0)).toBe(504);
  expect(marks.at(-1)!.kind).toBe('problem');
  expect(ticks.map(({ label }) => label)).toEqual(['10:00', '10:02', '10:04', '10:06', '10:08']);
});

test('a finding needs its text, action, owner and date', () => {
  expect(checkFinding(finding).due).toBe('01/02/2027');
  const faults = {
    text: /non ha funzionato/,
    action: /azione correttiva/,
    owner: /responsabile/,
    due: /scadenza/,
  };
  for (const [field, message] of Object.entries(faults))
    expect(() => checkFinding({ ...finding, [field]: ' ' })).toThrow(message);
  expect(() => checkFinding({ ...finding, due: '31/02/2027' })).toThrow('«31/02/2027»');
  expect(() => checkFinding({ ...finding, text: 'a'.repeat(10_001) })).toThrow('10.000');
});

test('a finding follows its entry into a later export, and stays with its event', () => {
  const twr = openPost('twr').say('Radio muta', 5);
  const link = linkTo(debriefOf([twr]).timeline[2]);
  expect(citations(debriefOf([twr.say('Dopo', 9)]), [link])).toEqual([
    expect.stringMatching(/TWR, voce n. 3, .*10:00:05.*Radio muta/),
  ]);
  expect(citations(debriefOf([openPost('vvf')]), [link])).toEqual([
    'TWR, voce n. 3 (non è più tra i diari usati)',
  ]);

  const other = openPost('twr', 'allarme', { event: 'altra' });
  const findings = [{ ...finding, event: twr.state.header.id }];
  const shown = (post: typeof twr) =>
    findingsOf(debriefOf([twr, other], { event: post.state.header.id }), findings);
  expect([shown(twr), shown(other)]).toEqual([findings, []]);
});
