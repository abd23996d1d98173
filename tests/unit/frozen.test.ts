import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readBackup } from '../../src/diary/backup.ts';
import { withoutPersonalData } from '../../src/diary/chain.ts';
import { describe as inWords } from '../../src/diary/describe.ts';
import { formPrintouts } from '../../src/forms/print.ts';
import { checkDiary } from '../../src/diary/read.ts';
import { fold } from '../../src/diary/state.ts';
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
