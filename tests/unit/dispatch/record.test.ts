import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../src/base/limits.ts';
import { writeCsv } from '../../../src/base/spreadsheet/write-csv.ts';
import { withoutPersonalData } from '../../../src/diary/chain.ts';
import { fold } from '../../../src/diary/state.ts';
import { exportExample } from '../../../src/pdf/example.ts';
import { allocate } from '../../../src/tools/dispatch/choice/allocate.ts';
import { defaultChoices } from '../../../src/tools/dispatch/choices.ts';
import { activationNotes } from '../../../src/tools/dispatch/notes.ts';
import { dispatchEntry, withdrawalEntry } from '../../../src/tools/dispatch/record/entries.ts';
import {
  clashText,
  dispatchesOf,
  noteContextOf,
  teamsOut,
  withRecorded,
} from '../../../src/tools/dispatch/record/fold.ts';
import { dispatchPrintouts } from '../../../src/tools/dispatch/record/print.ts';
import { READINGS } from '../../../src/tools/dispatch/rules-text.ts';
import { TOOLS } from '../../../src/tools/list.ts';
import { after, dataOf, openDiary } from '../support/diaries.ts';
import { judge, strayWords, testFonts } from '../support/pdf.ts';
import { data, largeRoster, requestFor, rosterOfText, scenarioOf } from './support.ts';

const form = dataOf('bottone-rosso').forms.find(({ tool }) => tool === 'dispatch')!;
const rows = largeRoster(8000, { staff: 260 });
const roster = await rosterOfText(writeCsv(rows));

function openCon() {
  const diary = openDiary({
    plan: 'bottone-rosso',
    role: 'con',
    phase: 'livello-2',
    variant: '',
    operator: 'Operatore CON',
  });
  const dispatches = (state = diary.state) => dispatchesOf(state, form.id);
  const propose = (level: string, { from = roster, state = diary.state } = {}) => {
    const scenario = scenarioOf({ level, name: 'Tanaro' });
    const allocation = allocate(from, requestFor(from, [scenario]), teamsOut(dispatches(state)));
    return {
      data,
      roster: from,
      scenario,
      allocation,
      file: { name: 'servizio.csv', digest: 'ab'.repeat(32) },
    };
  };
  const send = (level: string, from = roster) =>
    diary.add(dispatchEntry(diary.state, form, propose(level, { from })));
  const withdraw = (keys: string[]) =>
    diary.add(
      withdrawalEntry(diary.state, form, {
        record: dispatches()[0].entry.record,
        keys,
        reason: 'Mezzo guasto',
      }),
    );
  return { ...diary, dispatches, propose, send, withdraw, out: () => teamsOut(dispatches()) };
}

describe('a dispatch in the diary', () => {
  test('of level IV is one entry within the limit of a field, and reads back whole', () => {
    const con = openCon();
    const chosen = con.propose('livello-4').allocation.lines.flatMap((line) => line.chosen);
    con.send('livello-4');
    const [{ entry, teams }] = con.dispatches();
    const sealed = Object.values(entry.personal!).map(({ value }) => value!);
    expect(sealed.join('').length).toBeGreaterThan(3 * LIMITS.fieldCharacters);
    expect(
      Math.max(...[...sealed, ...Object.values(entry.values)].map(({ length }) => length)),
    ).toBeLessThanOrEqual(LIMITS.fieldCharacters);
    expect(teams).toHaveLength(119);
    expect(teams).toEqual(chosen);
    expect(con.recorder.diary.version).toBe(2);
  });

  test('keeps names and plates out of the copy without personal data, which still sends nobody twice', () => {
    const con = openCon();
    con.send('livello-2');
    const copy = withoutPersonalData(con.recorder.diary);
    const state = fold(copy.entries);
    expect(JSON.stringify(con.recorder.diary)).toMatch(/Nominativo \d.*VF \d/);
    expect(JSON.stringify([copy, dispatchPrintouts(state, form)])).not.toMatch(/nominativo|VF \d/i);
    const next = (of = con.state) =>
      con.propose('livello-3', { state: of }).allocation.lines.flatMap(({ chosen }) => chosen);
    expect(next(state)).toEqual(next());
  });

  test('is followed by one that sends only what is missing, even from a roster with other team ids', async () => {
    const con = openCon();
    con.send('livello-2');
    expect(() => con.send('livello-2')).toThrow('nessuna squadra da inviare');
    con.send('livello-3', await rosterOfText(writeCsv(rows).replace(/;S(\d)/g, ';T$1')));
    expect(con.dispatches().map(({ teams }) => teams.length)).toEqual([48, 99 - 48]);
    const people = con.out().flatMap(({ members, region }) => members.map(({ name }) => ({ name, region })));
    expect(new Set(people.map(({ name }) => name)).size).toBe(people.length);
    const given = data.regions.map(({ name }) => people.filter(({ region }) => region === name).length);
    expect(Math.max(...given)).toBeLessThanOrEqual(130);
    expect(Math.max(...given)).toBeGreaterThan(125);
  });

  test('is refused if another tab recorded one meanwhile, and flagged if both got in', () => {
    const con = openCon();
    const stale = con.propose('livello-2');
    const waiting = dispatchEntry(con.state, form, stale);
    con.send('livello-2');
    expect(() => dispatchEntry(con.state, form, stale)).toThrow('cambiati nel frattempo');
    expect(clashText(con.dispatches())).toBeUndefined();
    con.add(waiting);
    expect(clashText(con.dispatches())).toContain('due volte');
  });

  test('loses a withdrawn team from its notes, and lacks one again', () => {
    const con = openCon();
    con.send('livello-2');
    const [first] = con.out();
    const notes = () => activationNotes(con.out(), noteContextOf(con.state, con.dispatches()[0]));
    expect(
      notes()
        .filter(({ text }) => text.includes(`squadra ${first.id}\n`))
        .map(({ region }) => region),
    ).toEqual([first.region]);
    con.withdraw([first.key]);
    expect(notes().filter(({ text }) => text.includes(`squadra ${first.id}\n`))).toEqual([]);
    expect(() => con.withdraw([first.key])).toThrow('niente da annullare');
    expect(con.propose('livello-2').allocation.lines.flatMap(({ chosen }) => chosen)).toMatchObject([
      { module: first.module },
    ]);
  });

  test('gives its scenario and rules to a device that takes the diary over', () => {
    const con = openCon();
    con.send('livello-3');
    expect(withRecorded(defaultChoices(data), {}, con.dispatches()).scenarios).toMatchObject([
      { name: 'Tanaro', level: 'livello-3', struck: ['Piemonte'] },
    ]);
  });

  test('is printed in the signed PDF, with every person and each note', async () => {
    const con = openCon();
    con.send('livello-4');
    const sent = con.out();
    con.withdraw([sent[0].key]);
    const { bytes } = await exportExample(con.recorder.diary, {
      fonts: await testFonts(),
      tools: TOOLS,
      now: after(100),
    });
    const text = judge(bytes).text();
    const wanted = [
      ...sent.flatMap(({ members, vehicles, region }) => [
        ...members.map(({ name }) => `${name} (`),
        `targa ${vehicles[0].plate}.`,
        `Nota di attivazione · ${region}`,
      ]),
      'Motivo: Mezzo guasto',
      'non è collegato a SO115',
    ];
    expect(wanted.filter((each) => !text.includes(each))).toEqual([]);
    expect(strayWords(bytes)).toEqual([]);
    expect(judge(bytes).signatures()).toContain('Signature is Valid');
  }, 60_000);
});

test('the chapter lists the same readings as the screen', () => {
  const chapter = readFileSync('content/bottone-rosso/chapters/scelta-squadre.mdx', 'utf8');
  expect([...chapter.matchAll(/<Reading>(.*)<\/Reading>/g)].map(([, text]) => text)).toEqual(READINGS);
});
