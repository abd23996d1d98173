import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readBackup } from '../../src/diary/backup.ts';
import { withoutPersonalData } from '../../src/diary/chain.ts';
import { describe as inWords } from '../../src/diary/describe.ts';
import { formPrintouts } from '../../src/forms/print.ts';
import { checkDiary } from '../../src/diary/read.ts';
import { fold } from '../../src/diary/state.ts';
import { readAttempts } from '../../src/drill/practice/attempts.ts';
import { attachedFiles, unpackFile } from '../../src/diary/files.ts';
import { readObserverLink } from '../../src/drill/directing/observer-link.ts';
import { registerOf } from '../../src/tools/search-register/fold.ts';
import { searchMapOf } from '../../src/tools/search-register/map/features.ts';
import { verifyFile } from '../../src/verify/file.ts';
import { TOOLS } from '../../src/tools/list.ts';

const frozen = (name: string) => readFileSync(`tests/frozen/v1/${name}`);
const diary = JSON.parse(String(frozen('diario.json')));

describe('format version 1', () => {
  it('reads a diary, and says what it said', () => {
    expect(checkDiary(diary)).toEqual({ status: 'intact', diary });
    const state = fold(diary.entries);
    const words = JSON.stringify(state.entries.map((entry) => inWords(state, entry)));
    for (const said of [
      'Spuntato per errore',
      'Due ambulanze al varco',
      'posto 12A',
      'Figurante 1',
      'Radio di riserva scarica',
      'consegnate al COE',
    ]) {
      expect(words).toContain(said);
    }
  });

  it('verifies both exports of it, and a report', async () => {
    expect(await verifyFile(frozen('diario.pdf'))).toMatchObject({ status: 'intact', diary });
    const copy = await verifyFile(frozen('diario-senza-dati-personali.pdf'));
    expect(copy.diary).toEqual(withoutPersonalData(diary));
    expect(await verifyFile(frozen('debriefing.pdf'))).toMatchObject({
      status: 'intact',
      entries: diary.count,
      report: { version: 1 },
    });
  });

  it('restores a backup, search register included', () => {
    const { diaries, problems } = readBackup(frozen('backup.json'));
    expect([diaries, problems]).toEqual([JSON.parse(String(frozen('backup.json'))).diaries, []]);
    expect(diaries).toHaveLength(3);
    const printed = JSON.stringify(diaries.map((kept) => formPrintouts(fold(kept.diary.entries), TOOLS)));
    for (const fact of ['"Z1', 'SAR1', '"BATTUTA', 'Figurante 1']) expect(printed).toContain(fact);
  });
});

describe('format version 2', () => {
  const second = (name: string) => readFileSync(`tests/frozen/v2/${name}`);
  const search = JSON.parse(String(second('diario.json')));

  it('reads a search, and draws the map that it drew', () => {
    expect(checkDiary(search)).toEqual({ status: 'intact', diary: search });
    const { features } = searchMapOf(registerOf(fold(search.entries), 'registro'));
    expect(features.map(({ label }) => label)).toEqual(
      expect.arrayContaining(['Z1 BATTUTA', 'Z2 BATTUTA', 'Z4 SALVATAGGIO', 'Z7 DA_BATTERE', 'PUA', 'ZAINO']),
    );
    const track = features.find(({ name }) => name === 'Z1_SAR1_GPS10')!;
    expect(track.outline!.tracks[0]!.segments[0]![0]!.position).toEqual([
      expect.closeTo(12.947, 2),
      expect.closeTo(37.84, 2),
    ]);
  });

  it('verifies both exports of it, with their files', async () => {
    const whole = await verifyFile(second('diario.pdf'));
    expect(whole).toMatchObject({ status: 'intact', diary: search, files: { length: 9 } });
    const copy = await verifyFile(second('diario-senza-dati-personali.pdf'));
    expect(copy).toMatchObject({
      status: 'intact',
      diary: withoutPersonalData(search),
      files: { length: 7 },
    });
  });

  it('restores a backup, with every new kind of entry and every file', async () => {
    const { diaries, files, problems } = readBackup(second('backup.json'));
    expect([diaries, problems]).toEqual([JSON.parse(String(second('backup.json'))).diaries, []]);
    const states = diaries.map((kept) => fold(kept.diary.entries));
    expect(states.flatMap(({ entries }) => entries.map(({ kind }) => kind))).toEqual(
      expect.arrayContaining(
        'case choice clock detail file inject observation script shift skip unscripted'.split(' '),
      ),
    );
    for (const state of states)
      for (const entry of state.entries) expect(inWords(state, entry).text).not.toBe('');
    const printed = JSON.stringify(states.map((state) => formPrintouts(state, TOOLS)));
    for (const fact of ['Nota di attivazione', 'Porta bloccata', 'Parametri di qualità', 'Giacca rossa'])
      expect(printed).toContain(fact);
    for (const { sha256, size } of attachedFiles(search.entries))
      expect(await unpackFile(files.find((file) => file.sha256 === sha256)!)).toHaveLength(size);
  });

  it("keeps a simulation's result", () => {
    const stored = JSON.parse(
      JSON.parse(String(second('database.json'))).localStorage['diario-di-sala:practice:pea'],
    );
    expect([readAttempts(stored), stored.attempts.length]).toEqual([stored, 1]);
  });

  it("opens an observer's link", () => {
    expect(readObserverLink(String(second('observer-link.txt')))).toMatchObject({
      plan: 'pea',
      name: 'Prova diretta',
      objectives: { length: 2 },
    });
  });
});
