import {
  exportPdf,
  finish,
  fromMenu,
  startDiary,
  tick,
  waitUntilReadyOffline,
} from './support/engines/operator.ts';
import { button, label } from './support/engines/target.ts';
import { expect, test } from './support/engines/test.ts';
import { serve } from './support/site.ts';
import { attachedDiary, pdfText, run } from './support/stored.ts';

for (const engine of ['firefox', 'webkit'] as const)
  test(`the main job in ${engine}`, async ({ openDevice }) => {
    test.setTimeout(300_000);
    const device = await openDevice(engine);
    const site = await serve();
    const saved = (number: number) => device.waitForText('.last-entry', `Salvata n. ${number} `);

    await test.step('open and tick', async () => {
      await startDiary(device, `${site.origin}/pea/incidente/ssa/`, 'Medico SSA');
      await tick(device, 'incidente/conferma-avviso');
      await saved(3);
    });

    await test.step('leave, come back and tick', async () => {
      await device.leaveBy(() => fromMenu(device, 'I tuoi diari'));
      await waitUntilReadyOffline(device);
      await device.leaveBy(() => device.tap(button('Riprendi')));
      await tick(device, 'incidente/raggiungi-ambulanza');
      await saved(4);
    });

    await test.step('with the server stopped, reload and fill in a form', async () => {
      site.close();
      await expect(fetch(site.origin)).rejects.toThrow();
      await device.reload();
      await device.tap(button('Moduli'));
      await device.waitForText('dialog[open]', 'Moduli');
      await device.tap(button(/^Schede sanitarie/));
      await device.tap(button('Aggiungi'));
      await device.tap(label('Giallo'));
      await device.fill(label('Nome e cognome'), 'Paziente più grave');
      await finish(device, 'Registra');
      await device.waitForText('dialog[open]', /Totale 1 Rosso 0 Giallo 1/);
      await finish(device, 'Indietro');
      await finish(device, 'Indietro');
    });

    await test.step('export and verify', async () => {
      const count = Number(/^Salvata n\. (\d+)/.exec(await device.text('.last-entry'))?.[1]);
      expect(count).toBeGreaterThan(4);
      const pdf = await exportPdf(device);
      expect(run('pdfsig', pdf)).toContain('Signature is Valid');
      expect(pdfText(pdf)).toContain('Paziente più grave');
      expect(JSON.stringify(attachedDiary(pdf).entries.slice(2, 4))).toMatch(
        /conferma-avviso.*raggiungi-ambulanza/,
      );
      expect(JSON.parse(run('node', 'lib/diario.js', 'verify', '--json', pdf))).toMatchObject([
        { status: 'intact', entries: count },
      ]);
      await device.goto(`${site.origin}/debriefing/`);
      await device.chooseFile('[type=file]', pdf);
      await device.waitForText('main', '1 file integro su 1');
    });
  });
