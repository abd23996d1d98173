import { expect, test } from 'vitest';
import { saveSearch, startShift } from '../../../src/tools/search-register/shifts.ts';
import { exportDiary } from '../../../src/pdf/diary/export.ts';
import { after } from '../support/diaries.ts';
import { judge, strayWords, testFonts } from '../support/pdf.ts';
import { openRegister } from './support.ts';
import { TOOLS } from '../../../src/tools/list.ts';

test('the PDF prints the register and the shift, with names only in the full copy', async () => {
  const { run, mission, team, send, back, recorder } = openRegister();
  run(saveSearch({ localita: 'Erice', inizio: '5/11/2026' }));
  run(startShift({ turno: 'GIORNO', data: '5/11/2026' }));
  const zone = mission();
  back(send(team('CINO'), zone, '3'), { tracce: '2', rinvenimenti: 'Un berretto' });
  back(send(team(), zone));
  const options = { signer: undefined, tools: TOOLS, fonts: await testFonts(), now: after(9000) };
  for (const personal of [true, false]) {
    const bytes = await exportDiary(recorder.diary, { ...options, personal });
    const text = judge(bytes).text();
    expect(text).toMatch(
      /20261105_ERICE_RICERCA.*Z1 Terra BATTUTA 2.*Z1_CINO1_GPS3B.*Riepilogo turno 20261105_GIORNO/,
    );
    expect([text.includes('Nominativo 1'), text.includes('Un berretto')]).toEqual([personal, personal]);
    expect(strayWords(bytes)).toEqual([]);
  }
});
