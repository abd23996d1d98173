// The deployer's map server, against a mock on loopback whose pictures GDAL cuts.
import { exec, execFile } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';
import { build } from 'esbuild';
import { readMapServer } from '../../src/build/map-server.ts';
import { IS_LONG_RUN } from './support/long.ts';
import { expectReadyOffline } from './support/offline.ts';
import {
  metresOff,
  MOVED_SQUARE,
  openExampleSearch,
  readSquareOnScreen,
  screenshotOfBaseMap,
  workshopNearExample,
} from './support/replay.ts';
import { serve } from './support/site.ts';

const { folder, read } = workshopNearExample();
const HALF_WORLD = 20_037_508.342789244;
let [pictures, isDown] = [0, false];

function boundsOf({ pathname, searchParams }: URL): { box: unknown[]; size: number } | undefined {
  if (searchParams.get('REQUEST') === 'GetMap' && searchParams.get('CRS') === 'EPSG:3857')
    return { box: searchParams.get('BBOX')!.split(',').map(Number), size: Number(searchParams.get('WIDTH')) };
  const [z, x, y] = /^\/(\d+)\/(\d+)\/(\d+)\.png$/.exec(pathname)?.slice(1).map(Number) ?? [];
  const side = (2 * HALF_WORLD) / 2 ** z;
  const [west, north] = [x * side - HALF_WORLD, HALF_WORLD - y * side];
  return z ? { box: [west, north - side, west + side, north], size: 256 } : undefined;
}

const mock = createServer(async (request, response) => {
  const wanted = boundsOf(new URL(request.url!, 'http://localhost'));
  if (isDown) return request.destroy();
  if (!wanted) return response.writeHead(200, { 'Content-Type': 'text/html' }).end();
  const name = `${++pictures}.png`;
  const frame = `-te ${wanted.box.join(' ')} -ts ${wanted.size} ${wanted.size}`;
  await promisify(exec)(`gdalwarp -t_srs EPSG:3857 ${frame} -r bilinear -dstalpha near.tif ${name}`, {
    cwd: folder,
  });
  return response
    .writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Cache-Control': 'no-store' })
    .end(read(name));
});
const mockOrigin = () => `http://127.0.0.1:${(mock.address() as AddressInfo).port}`;
const setting = (path: string) => ({
  DIARIO_MAP_URL: mockOrigin() + path,
  DIARIO_MAP_ATTRIBUTION: '© Ente di prova',
  DIARIO_MAP_MAX_ZOOM: '15',
});

test.beforeAll(() => once(mock.listen(0, '127.0.0.1'), 'listening'));
test.afterAll(() => {
  mock.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

test('tiles and WMS pictures land in place on a print', async ({ page }) => {
  const { outputFiles } = await build({
    entryPoints: ['src/islands/map/base/paint-server.ts'],
    bundle: true,
    write: false,
    globalName: 'baseMaps',
  });
  await page.goto(mockOrigin());
  await page.addScriptTag({ content: outputFiles[0].text });
  const [x, y] = MOVED_SQUARE;
  const view = {
    zone: { number: 33, south: false },
    extent: [x - 60, y - 60, x + 60, y + 60],
    pixels: [120, 120],
  };
  for (const path of ['/{z}/{x}/{y}.png', '/wms?layers=carta']) {
    const isDark = await page.evaluate(
      async ([server, view]) => {
        const jpeg = await Reflect.get(window, 'baseMaps').serverJpeg(server, view);
        const context = new OffscreenCanvas(120, 120).getContext('2d')!;
        context.drawImage(await createImageBitmap(new Blob([jpeg])), 0, 0);
        // Two metres outside and inside two opposite edges of the square, across and then down.
        return [17, 22, 97, 102]
          .flatMap((at) => [context.getImageData(at, 60, 1, 1), context.getImageData(60, at, 1, 1)])
          .map(({ data }) => +(data[0] < 128));
      },
      [readMapServer(setting(path)), view],
    );
    expect(isDark, path).toEqual([0, 0, 1, 1, 1, 1, 0, 0]);
  }
});

if (IS_LONG_RUN)
  test('a site built with a server shows it under its policy, and keeps the grid with no signal', async ({
    browser,
  }) => {
    test.setTimeout(900_000);
    // Inside the checkout, so that the copy finds its node_modules.
    const project = resolve('.cache/map-server');
    rmSync(project, { recursive: true, force: true });
    for (const path of ['src', 'public', 'content/sar', 'astro.config.mjs', 'package.json', 'tsconfig.json'])
      cpSync(path, join(project, path), { recursive: true });
    const buildWith = (path: string) =>
      promisify(execFile)('node', [resolve('node_modules/.bin/astro'), 'build'], {
        cwd: project,
        env: { ...process.env, ...setting(path) },
      });
    await expect(buildWith('/wms')).rejects.toThrow(/DIARIO_MAP_URL is .* nor LAYERS/);
    await buildWith('/{z}/{x}/{y}.png');

    const site = await serve(join(project, 'dist'));
    const context = await browser.newContext({
      serviceWorkers: 'allow',
      viewport: { width: 1280, height: 800 },
    });
    const page = await context.newPage();
    const origins = new Set<string>();
    const throughWorker: boolean[] = [];
    context.on('request', (request) => origins.add(new URL(request.url()).origin));
    page.on('response', (response) => {
      if (response.url().startsWith(mockOrigin())) throughWorker.push(response.fromServiceWorker());
    });
    const first = await page.goto(`${site.origin}/debriefing/`);
    expect(first!.headers()['content-security-policy']).toContain(`; img-src 'self' ${mockOrigin()};`);
    await expectReadyOffline(page);
    await page.reload();
    await openExampleSearch(page);
    const squareOff = async () =>
      metresOff(await page.evaluate(readSquareOnScreen, await screenshotOfBaseMap(page)));
    await expect.poll(squareOff, { timeout: 60_000 }).toBeLessThan(3);
    await expect(page.locator('.base-map-note')).toContainText('© Ente di prova');
    expect([...new Set(throughWorker)]).toEqual([false]);
    expect(origins).toEqual(new Set([site.origin, mockOrigin()]));

    isDown = true;
    await context.setOffline(true);
    await page.reload();
    await expect(page.locator('.base-map-note')).toContainText('La carta in rete non risponde');
    await expect(page.locator('.map-grid')).toBeVisible();
    isDown = false;
    await context.setOffline(false);
    await expect.poll(squareOff, { timeout: 60_000 }).toBeLessThan(3);
    await context.close();
    site.close();
  });
