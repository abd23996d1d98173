import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { encodeInvitation } from '../../src/diary/invitation.ts';
import { closeDiary, exportPdf, recordZero, startDiary, tick } from './support/operator.ts';
import { expect, test, watch } from './support/test.ts';

const START = Date.UTC(2026, 10, 5, 9);
const LINK = `/esercitazione/#${encodeInvitation({ id: 'a'.repeat(32), name: 'Prova a tre postazioni', plan: 'pea' })}`;

/** Each post's clock error, and the true second of each of its ticks. */
const POSTS = {
  twr: { skew: 0, ticks: { 'dirama-stato': 60, 'trasmetti-dati': 80, 'trasmetti-radio': 90 } },
  vvf: { skew: -125, ticks: { 'conferma-avviso': 74, 'predisponi-personale': 100, 'resta-in-attesa': 110 } },
  enac: { skew: 300, ticks: { 'conferma-avviso': 155, 'verifica-piano': 170 } },
};

test('three posts with skewed clocks give the known timings and omissions', async ({
  browser,
  origin,
  page,
}) => {
  test.slow();
  const files = [];
  for (const [role, { skew, ticks }] of Object.entries(POSTS)) {
    const context = await browser.newContext();
    const problems = watch(context, origin);
    const post = await context.newPage();
    const at = (seconds: number) => context.clock.setFixedTime(START + (seconds + skew) * 1000);
    await at(0);
    await post.goto(LINK);
    await post.getByRole('link', { name: 'Partecipa' }).click();
    await post.waitForURL('**/opera/pea/');
    await startDiary(post, `/pea/allarme/${role}/`, `Operatore ${role}`);
    await at(30);
    await recordZero(post);
    for (const [step, seconds] of Object.entries(ticks)) {
      await at(seconds);
      await tick(post, `allarme/${step}`);
    }
    await at(200);
    await closeDiary(post);
    const { name, bytes } = await exportPdf(post);
    files.push({ name, mimeType: 'application/pdf', buffer: bytes });
    expect(problems).toEqual([]);
    await context.close();
  }

  await page.goto('/debriefing/');
  await page.getByLabel('Scegli i file').setInputFiles(files);
  await expect(page.getByRole('heading', { name: 'Prova a tre postazioni' })).toBeVisible();
  await expect(page.locator('.answer strong')).toHaveText([
    '3 file integri su 3',
    '20 voci in 3 min 20 s',
    'Attesa massima: 1 min 35 s',
    '4 passi omessi',
  ]);
  await expect(page.locator('.handoffs tbody tr')).toHaveText([
    /10:01:00.*TWR/,
    /VV.F. 10:01:14.*14 s/,
    /ENAC 10:02:35.*1 min 35 sLento/,
  ]);
  await expect(page.locator('.clocks tbody td:nth-child(3)')).toHaveText(['0 s', '+2 min 5 s', '−5 min']);
  await expect(page.locator('.missed')).toContainText('Avvisa il Comando Provinciale');

  const paths = files.map(({ name }) => test.info().outputPath(name));
  for (const [index, path] of paths.entries()) writeFileSync(path, files[index].buffer);
  const command =
    "process.exitCode = await (await import('./src/cli/debrief.ts')).debrief(process.argv.slice(1))";
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', command, ...paths, '--json'], {
    encoding: 'utf8',
  });
  expect(JSON.parse(stdout)).toMatchObject({
    handoffs: [
      { from: 'twr', to: 'vvf', seconds: 14 },
      { from: 'twr', to: 'enac', seconds: 95 },
    ],
    missed: [
      { role: 'twr', step: 'dirama-fine' },
      { role: 'vvf', step: 'avvisa-comando' },
      { role: 'vvf', step: 'ricevi-fine' },
      { role: 'enac', step: 'ricevi-fine' },
    ],
  });
});
