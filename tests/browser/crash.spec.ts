import { appendFileSync, globSync } from 'node:fs';
import { join } from 'node:path';
import type { Device, Engine } from './support/engines/device.ts';
import { startDiary, tick } from './support/engines/operator.ts';
import {
  corruptDatabase,
  databaseFolders,
  eraseDatabase,
  slotOf,
  storedEntries,
  waitForSecondCopy,
} from './support/engines/storage.ts';
import { button, label } from './support/engines/target.ts';
import { expect, test } from './support/engines/test.ts';
import { IS_LONG_RUN } from './support/long.ts';

const KILLS: Record<Engine, number> = IS_LONG_RUN
  ? { chromium: 200, firefox: 30, webkit: 30 }
  : { chromium: 3, firefox: 1, webkit: 1 };

/** The longest checklist has more boxes than this. A diary with fewer entries was killed while ticking. */
const ALL_TICKED = 80;

async function startAnotherDiary(device: Device, url: string): Promise<string> {
  await device.goto(url);
  // The form folds away once the page has found the diaries that are open already.
  await device.waitFor(() => {
    const start = document.querySelector('.start');
    for (const folded of start?.querySelectorAll('details') ?? []) folded.open = true;
    return !!start?.querySelector('details form') || (!!start && !localStorage['test:started']);
  });
  await device.fill(label('Il tuo nome'), 'Airgest');
  await device.tap(button('Apri il diario'));
  await device.waitForText('.last-entry', 'Salvata n. 2');
  return slotOf(device);
}

/** Ticks a box every 5 ms, kills the browser once entry `killAt` shows as saved, and gives the last one seen so. */
async function tickUntilKilled(device: Device, killAt: number): Promise<number> {
  await device.waitFor(
    () => !!document.querySelector('.log') && !document.documentElement.matches('[data-settling]'),
  );
  await device.evaluate(() => {
    const boxes = [...document.querySelectorAll<HTMLElement>('.step-parts [type=checkbox]')];
    setInterval(() => boxes.pop()?.click(), 5);
  });
  const nextSaved = (after: number) =>
    new Promise<number>((resolve) => {
      const line = document.querySelector('.last-entry')!;
      const look = () => {
        const seq = Number(/^Salvata n\. (\d+)/.exec(line.textContent)?.[1] ?? 0);
        if (seq > after) resolve(seq);
      };
      new MutationObserver(look).observe(line, { subtree: true, characterData: true, childList: true });
      look();
    });
  const shown = await device.evaluate(nextSaved, killAt - 1);
  await device.kill();
  return shown;
}

for (const engine of ['chromium', 'firefox', 'webkit'] as const) {
  const kills = KILLS[engine];

  test(`${engine}: ${kills} kills during rapid ticking, then an erased database, lose nothing shown as saved`, async ({
    openDevice,
    origin,
  }) => {
    test.setTimeout(120_000 + kills * 60_000);
    const device = await openDevice(engine);
    const kept = new Map<string, string>();
    let [cutShort, saved, mended] = [0, 0, 0];

    for (let round = 0; round < kills; round++) {
      const slot = await startAnotherDiary(device, `${origin}/pea/controlli/airgest/`);
      const shown = await tickUntilKilled(device, 4 + ((round * 7) % 23));
      await device.start();
      await device.goto(`${origin}/diario/?diario=${slot}`);
      await device.waitForText('.last-entry', /^Salvata/);
      const stored = await storedEntries(device, slot);
      expect(stored.length, `after kill ${round + 1}`).toBeGreaterThanOrEqual(shown);
      if ((await device.text('.dock')).includes('Diari recuperati')) {
        mended++;
        await device.tap(button('Ho capito'));
      }
      if (stored.length < ALL_TICKED) cutShort++;
      saved += shown;
      kept.set(slot, stored.at(-1)!.hash);
      await waitForSecondCopy(device, slot, stored.length);
      await device.evaluate(() => (localStorage['test:started'] = 'yes'));
    }
    // Otherwise the kills came after the ticking, and proved nothing.
    expect(cutShort).toBeGreaterThan(kills / 2);
    const expectAllKept = async () => {
      for (const [slot, head] of kept) expect((await storedEntries(device, slot)).at(-1)!.hash).toBe(head);
    };
    await expectAllKept();

    await device.kill();
    eraseDatabase(device);
    await device.start();
    await device.goto(`${origin}/`);
    await device.waitForText(
      'main',
      `Diari recuperati dalla seconda copia: ${kills}.`,
      30_000 + kills * 1000,
    );
    await expectAllKept();
    console.log(
      `${engine}: ${kills} kills, ${cutShort} while ticking, ${saved} entries shown as saved, ${mended} starts needed the second copy`,
    );
  });

  // Firefox is the slowest to start, and this test starts it several times.
  if (engine === 'firefox' && !IS_LONG_RUN) continue;

  test(`${engine}: typed text and an unsaved entry survive a kill, and a corrupt database is replaced`, async ({
    openDevice,
    origin,
  }) => {
    test.setTimeout(300_000);
    const device = await openDevice(engine);
    await startDiary(device, `${origin}/pea/allarme/twr/`);
    const [address, slot] = [await device.url(), await slotOf(device)];
    const restart = async (damage?: (device: Device) => void) => {
      await device.kill();
      damage?.(device);
      await device.start();
      await device.goto(address);
    };

    const openWriting = async () => {
      // The dock's buttons move over when the plan arrives and adds this one.
      await device.waitForText('.dock', 'Moduli');
      await device.tap(button('Scrivi'));
    };

    const text =
      'Il pilota riferisce fumo in cabina e chiede la pista 31 sinistra, con 142 persone a bordo, 3100 chili di carburante e nessuna merce ADR';
    await openWriting();
    await device.fill(label('Testo'), text);
    // As for an entry, the promise starts when the write ends. A read queues behind it.
    await device.waitFor(
      (key, text) =>
        new Promise((resolve) => {
          const open = indexedDB.open('diario-di-sala');
          open.onsuccess = () => {
            const draft = open.result.transaction('documents').objectStore('documents').get(key);
            draft.onsuccess = () => (open.result.close(), resolve(draft.result?.value.text === text));
          };
        }),
      `draft/${slot}:write`,
      text,
    );
    await restart();
    await openWriting();
    expect(
      await device.waitFor(() => document.querySelector<HTMLTextAreaElement>('dialog textarea')?.value),
    ).toBe(text);

    await device.evaluate(() => {
      IDBObjectStore.prototype.add =
        IDBObjectStore.prototype.put =
        Storage.prototype.setItem =
          () => {
            throw new DOMException('full', 'QuotaExceededError');
          };
    });
    await device.tap(button('Registra'));
    await device.waitForText('.last-entry', 'NON salvata n. 3');
    await device.waitFor(
      async (slot) =>
        (await (await caches.open(`diario-di-sala:copy:${slot}`)).keys()).some(({ url }) =>
          url.includes('/unsaved-'),
        ),
      slot,
    );
    await restart();
    await device.waitForText('.last-entry', /^Salvata n\. 3.*Il pilota/);
    await waitForSecondCopy(device, slot, 3);

    await restart(corruptDatabase);
    await device.waitForText('.dock', 'Diari recuperati dalla seconda copia: 1.');
    await device.tap(button('Ho capito'));
    await tick(device, 'allarme/dirama-stato');
    await device.waitForText('.last-entry', /^Salvata n\. 4/);
    expect(await storedEntries(device, slot)).toHaveLength(4);

    await device.goto(`${origin}/diari/`);
    await device.tap(button('Elimina'));
    await device.tap(button('Elimina per sempre'));
    await device.waitForText('main', "Non c'è ancora nessun diario");
    await restart(eraseDatabase);
    await device.waitForText('main', 'non è su questo dispositivo');
  });
}

test('a write torn by one crash does not cost the database at the next', async ({ openDevice, origin }) => {
  test.setTimeout(300_000);
  const device = await openDevice('chromium');
  await startDiary(device, `${origin}/pea/allarme/twr/`);
  const [address, slot] = [await device.url(), await slotOf(device)];
  await device.kill();
  const torn = databaseFolders(device)
    .flatMap((folder) => globSync(join(folder, '*.log')))
    .sort()
    .at(-1);
  test.skip(!torn, 'This Chromium does not keep IndexedDB in LevelDB.');
  // A record's header, announcing 64 bytes that never came: what a kill between two writes leaves.
  appendFileSync(torn!, Buffer.from([1, 2, 3, 4, 64, 0, 1]));

  await device.start();
  await device.goto(address);
  await tick(device, 'allarme/dirama-stato');
  await tick(device, 'allarme/trasmetti-dati');
  await device.kill();

  await device.start();
  // A page with no script of the diary's, so that the second copy cannot hide a loss.
  await device.goto(`${origin}/guida/`);
  expect(await storedEntries(device, slot)).toHaveLength(4);
});
