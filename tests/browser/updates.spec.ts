import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { edit, newEdition, renameScripts, workboxEdition } from './support/editions.ts';
import type { Device } from './support/engines/device.ts';
import { waitUntilReadyOffline } from './support/engines/operator.ts';
import { button } from './support/engines/target.ts';
import { expect, test } from './support/engines/test.ts';
import { openHost, type Host } from './support/host.ts';
import { expectReadyOffline, unreachable } from './support/offline.ts';
import { exportPdf, startDiary, tick } from './support/operator.ts';
import { run } from './support/stored.ts';

const ENGINES = ['chromium', 'firefox', 'webkit'] as const;
const STATUS = '.site-footer .offline';

const PACKS = () => readdirSync('dist/offline').map((name) => `/offline/${name}`);
const packsSent = (host: Host) =>
  host.sent.map(({ path }) => path).filter((path) => path.startsWith('/offline/'));
const revise = (html: string) => html.replace('</h1>', ' riveduta</h1>');

/** What a page does when "Nuova versione" is pressed, here or in another tab, short of reloading. */
async function applyUpdate(device: Device) {
  await device.waitFor(async () => !!(await navigator.serviceWorker.getRegistration())?.waiting);
  await device.evaluate(async () => {
    const changed = new Promise((resolve) => (navigator.serviceWorker.oncontrollerchange = resolve));
    (await navigator.serviceWorker.getRegistration())!.waiting!.postMessage({ type: 'SKIP_WAITING' });
    await changed;
  });
  await device.waitFor(() => navigator.serviceWorker.controller!.state === 'activated');
}

/** Moves into the past the moment when each earlier edition was replaced. */
async function letTwoDaysPass() {
  const cache = await caches.open((await caches.keys()).find((name) => name.includes('-editions-'))!);
  for (const key of await cache.keys()) {
    const listing = await (await cache.match(key))!.json();
    if (listing.replaced) listing.replaced.at -= 2 * 86_400_000;
    await cache.put(key, new Response(JSON.stringify(listing)));
  }
}

for (const engine of ENGINES) {
  test(`${engine}: a cut download resumes, and an update takes only what changed`, async ({
    openDevice,
  }, info) => {
    test.setTimeout(240_000);
    const [device, host] = [await openDevice(engine), await openHost()];
    const lost = PACKS().slice(0, 3).sort();

    await test.step('without some packs it is not ready, nor with a login page in their place', async () => {
      host.tamper = (path, body) => (lost.includes(path) ? undefined : body);
      await device.goto(`${host.url}/guida/`);
      await device.waitForText(STATUS, 'aspetto il segnale', 60_000);
      host.tamper = (path, body) => (lost.includes(path) ? Buffer.from('<h1>Accedi</h1>') : body);
      await device.waitForText(STATUS, 'sito incompleto', 60_000);
    });

    await test.step('the next visit shows its progress, and fetches the rest', async () => {
      await device.goto(`${host.url}/icon.svg`);
      await device.waitFor(async () => !(await navigator.serviceWorker.getRegistration())?.installing);
      Object.assign(host, { tamper: (_: string, body: Buffer) => body, sent: [], delay: 400 });
      await device.goto(`${host.url}/guida/`);
      const percent = await device.waitFor(
        (css) => document.querySelector<HTMLElement>(css)!.dataset.percent,
        STATUS,
      );
      expect(Number(percent)).toBeGreaterThan(40);
      await waitUntilReadyOffline(device);
      expect(packsSent(host).sort()).toEqual(lost);
    });

    const next = await newEdition(info.outputPath('next'), (dist) => {
      edit(dist, 'guida/index.html', revise);
      edit(dist, 'studia/index.html', revise);
    });

    await test.step('a half-published update is not offered, and leaves the old edition whole', async () => {
      let refused = false;
      Object.assign(host, { dist: next, sent: [], delay: 0 });
      host.tamper = (path, body) => {
        if (path === '/studia/index.html') return readFileSync(join('dist', path));
        refused ||= path.startsWith('/offline/');
        return path.startsWith('/offline/') ? readFileSync(join('dist', lost[0])) : body;
      };
      await device.reload();
      await expect.poll(() => refused, { timeout: 60_000 }).toBe(true);
      await device.waitFor(async () => !(await navigator.serviceWorker.getRegistration())!.installing);
      expect(await device.evaluate(() => document.querySelector<HTMLElement>('#update')!.hidden)).toBe(true);
      expect(await device.evaluate(async () => (await fetch('/guida/')).text())).not.toContain('riveduta');
      await waitUntilReadyOffline(device);
    });

    await test.step('once it is whole, only the page still missing is fetched', async () => {
      Object.assign(host, { tamper: (_: string, body: Buffer) => body, sent: [] });
      await device.waitForText('#update:not([hidden])', 'Nuova versione', 60_000);
      const fetched = host.sent.map(({ path }) => path).filter((path) => !/^\/(sw\.js|icon)/.test(path));
      expect(fetched).toEqual(['/studia/index.html']);
      host.close();
      await device.leaveBy(() => device.tap(button('Nuova versione: aggiorna')));
      await device.waitForText('h1', 'riveduta');
      await waitUntilReadyOffline(device);
      await device.goto(`${host.url}/studia`);
      await device.waitForText('h1', 'riveduta');
    });
  });

  test(`${engine}: a device with the service worker of release 1.0.0 updates`, async ({
    openDevice,
  }, info) => {
    test.setTimeout(180_000);
    const device = await openDevice(engine);
    const host = await openHost(await workboxEdition(info.outputPath('old')));
    await device.goto(`${host.url}/`);
    await device.waitFor(() => navigator.serviceWorker.controller?.state === 'activated');

    host.dist = 'dist';
    await device.reload();
    expect(await device.text('h1')).toBe('Versione 1.0.0');
    await applyUpdate(device);
    host.close();
    expect(await device.evaluate(async () => (await fetch('/_astro/lazy.old.svg')).text())).toContain('<svg');

    await device.evaluate(letTwoDaysPass);
    await device.reload();
    await waitUntilReadyOffline(device);
    await device.waitFor(async () => !(await caches.keys()).some((name) => name.startsWith('workbox')));
  });
}

test('a tab left open through an update keeps its scripts, until it is closed', async ({
  newDevice,
}, info) => {
  test.slow();
  const host = await openHost();
  const page = await newDevice({ baseURL: host.url, serviceWorkers: 'allow' });
  const oldScript = `/_astro/${readdirSync('dist/_astro').find((name) => name.startsWith('ExportDialog'))}`;
  await page.goto('/pea/allarme/twr/');
  await expectReadyOffline(page);

  host.dist = await newEdition(info.outputPath('next'), renameScripts);
  const other = await page.context().newPage();
  await other.goto('/');
  await Promise.all([
    other.waitForEvent('load', { timeout: 60_000 }),
    other.getByRole('button', { name: 'Nuova versione' }).click({ timeout: 60_000 }),
  ]);
  host.close();
  await other.evaluate(letTwoDaysPass);
  await other.reload();
  await expectReadyOffline(other);
  await expect(other.locator('script[src*="/new-"]').first()).toBeAttached();

  await page.getByLabel('Il tuo nome').fill('Operatore TWR');
  await page.getByRole('button', { name: 'Apri il diario' }).click();
  await tick(page, 'allarme/dirama-stato');
  expect(run('pdfsig', (await exportPdf(page)).path)).toContain('Signature is Valid');

  const isKept = () =>
    other.evaluate(
      (path) =>
        fetch(path).then(
          ({ ok }) => ok,
          () => false,
        ),
      oldScript,
    );
  expect(await isKept()).toBe(true);
  await page.close();
  await expect.poll(async () => (await other.reload(), isKept())).toBe(false);
  expect(await unreachable(other, host.dist)).toEqual([]);
});

test('a host that rewrites pages still updates, and its headers still protect them', async ({
  newDevice,
}, info) => {
  const host = await openHost();
  host.headers = { 'X-Frame-Options': 'DENY' };
  host.tamper = (path, body) =>
    path.endsWith('.html') ? Buffer.concat([body, Buffer.from('<!-- host -->')]) : body;
  const page = await newDevice({ baseURL: host.url, serviceWorkers: 'allow' });
  await page.goto('/guida/');
  await expectReadyOffline(page);
  host.dist = await newEdition(info.outputPath('next'), (dist) => edit(dist, 'guida/index.html', revise));
  await page.reload();
  await page.getByRole('button', { name: 'Nuova versione' }).click({ timeout: 60_000 });
  await expect(page.locator('h1')).toContainText('riveduta');
  host.close();
  expect((await page.reload())!.headers()).toMatchObject({
    'x-frame-options': 'DENY',
    'content-security-policy': expect.stringContaining("default-src 'self'"),
  });
});

test('a copy that has lost a file is not called ready until it is mended', async ({ newDevice }) => {
  const host = await openHost();
  const page = await newDevice({ baseURL: host.url, serviceWorkers: 'allow' });
  await page.goto('/guida/');
  await expectReadyOffline(page);
  host.tamper = () => undefined;
  await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys()).find((name) => name.includes('-files-'))!);
    for (const key of await cache.keys()) if (key.url.endsWith('.json')) await cache.delete(key);
  });
  await page.reload();
  await expect(page.locator(STATUS)).toContainText('Non pronto senza rete');
  host.tamper = (_, body) => body;
  await expectReadyOffline(page);
  host.close();
  await startDiary(page, '/pea/allarme/twr/');
});
