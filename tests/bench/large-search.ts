// A made-up search of 100 zones, each swept twice, with GPX files as a hand-held GPS writes them.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { BrowserContext } from '@playwright/test';
import { packFile } from '../../src/diary/files.ts';
import { writeBackups } from '../../src/diary/backup.ts';
import type { Fix } from '../../src/geo/types.ts';
import {
  pointAt,
  polygonOf,
  sweepOf,
  walk,
  type Offset,
} from '../../src/tools/search-register/example/ground.ts';
import { SearchRecorder } from '../../src/tools/search-register/example/recorder.ts';
import { DAYLIGHT, EFFECTIVE, NIGHT } from '../../src/tools/search-register/fields.ts';
import { placeObject } from '../../src/tools/search-register/map/commands.ts';
import { addMission } from '../../src/tools/search-register/missions.ts';
import { saveSearch } from '../../src/tools/search-register/shifts.ts';
import { recordReturn, sendTeam } from '../../src/tools/search-register/sorties.ts';
import { dataOf } from '../unit/support/diaries.ts';

export const [MISSIONS, TRACKS, POINTS] = [100, 200, 5000];
const TEAMS = 20;
const SIDE = 400;
const MINUTES_OUT = 120;

/** With a metre of noise and ten decimals, so that it compresses no better than a real one. */
function gpxOf(fixes: Fix[], seed: number) {
  const noise = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647 - 0.5;
  const points = fixes.map(({ position, at }) => {
    const [lon, lat] = position.map((degrees) => (degrees + noise() * 2e-5).toFixed(10));
    const time = new Date(at!).toISOString().replace('.000', '');
    return `<trkpt lat="${lat}" lon="${lon}"><ele>${(420 + noise() * 9).toFixed(2)}</ele><time>${time}</time></trkpt>`;
  });
  return new TextEncoder().encode(
    `<?xml version="1.0" encoding="UTF-8"?><gpx xmlns="http://www.topografix.com/GPX/1/1" version="1.1" creator="bench"><trk><trkseg>${points.join('')}</trkseg></trk></gpx>`,
  );
}

function cornersOf(index: number): Offset[] {
  const [east, north] = [(index % 10) * SIDE, Math.floor(index / 10) * SIDE];
  return [
    [east, north],
    [east + SIDE, north],
    [east + SIDE, north + SIDE],
    [east, north + SIDE],
  ];
}

/** As the backup that a device would restore it from. */
async function largeSearchBackup(): Promise<string> {
  const start = { at: Date.now() - 24 * 3_600_000, offset: 60 };
  const search = new SearchRecorder(
    dataOf('sar'),
    { id: 'bench', name: 'Ricerca inventata', shared: false },
    start,
  );
  search.run(saveSearch({ localita: 'Esempio', inizio: '16/05/2026' }));
  search.run(placeObject('PUA', pointAt([2000, 2000]), {}));
  const teams = Array.from({ length: TEAMS }, () => search.team('SAR', search.rescuers(2, 'VVF')));
  const missions = Array.from({ length: MISSIONS }, (_, index) =>
    search.run(addMission({ ambiente: 'Terra' }, polygonOf(cornersOf(index)))),
  );
  for (let first = 0; first < TRACKS; first += TEAMS) {
    const sorties = teams.map((team, index) =>
      search.run(sendTeam({ team, mission: missions[(first + index) % MISSIONS], gps: String(index + 1) })),
    );
    const [from, to] = [search.minute, (search.minute += MINUTES_OUT)].map(
      (minute) => search.stampAt(minute).at,
    );
    for (const [index, sortie] of sorties.entries()) {
      const isFirstSweep = first < MISSIONS;
      const route = sweepOf(cornersOf((first + index) % MISSIONS), isFirstSweep ? 9 : 12);
      await search.attach(sortie, gpxOf(walk(route, POINTS, from, to), first + index + 1), String(index + 1));
      search.run(
        recordReturn(sortie, { luce: isFirstSweep ? NIGHT : DAYLIGHT, tracce: '1', efficacia: EFFECTIVE }),
      );
    }
  }
  const { diary, files } = search.result;
  const packed = await Promise.all([...files.values()].map(packFile));
  const [backup, ...more] = writeBackups([{ diary, exported: 0, files: packed }], start);
  if (more.length > 0) throw new Error('The large search does not fit in one backup.');
  return backup;
}

/** Restores the search in a browser, and gives its diary's address. */
export async function restoreLargeSearch(context: BrowserContext, origin: string) {
  const folder = mkdtempSync(join(tmpdir(), 'diario-bench-'));
  const page = await context.newPage();
  try {
    writeFileSync(join(folder, 'diari.json'), await largeSearchBackup());
    await page.goto(`${origin}/diari/`);
    await page.getByLabel('Ripristina una copia').setInputFiles(join(folder, 'diari.json'));
    await page.getByText(`File allegati: ${TRACKS}.`).waitFor();
    return origin + (await page.locator('a[href*="diario="]').first().getAttribute('href'));
  } finally {
    await page.close();
    rmSync(folder, { recursive: true });
  }
}
