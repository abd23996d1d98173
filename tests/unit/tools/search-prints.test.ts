import { execFileSync } from 'node:child_process';
import { createCanvas } from '@napi-rs/canvas';
import { describe, expect, it } from 'vitest';
import type { Polygon, Position } from '../../../src/geo/types.ts';
import { exportDiary } from '../../../src/pdf/diary/export.ts';
import { stretchesIn } from '../../../src/pdf/map/boxes.ts';
import type { RenderBackground } from '../../../src/pdf/map/print-file.ts';
import { createSigner } from '../../../src/signature/signer.ts';
import { TOOLS } from '../../../src/tools/list.ts';
import { exampleSearch } from '../../../src/tools/search-register/example.ts';
import { pointAt, polygonOf } from '../../../src/tools/search-register/example/ground.ts';
import { placeObject } from '../../../src/tools/search-register/map/commands.ts';
import { addMission } from '../../../src/tools/search-register/missions.ts';
import { generalMap } from '../../../src/tools/search-register/record/general-map.ts';
import { missionSheet } from '../../../src/tools/search-register/record/mission-sheet.ts';
import { verifyFile } from '../../../src/verify/file.ts';
import { after, dataOf, START } from '../support/diaries.ts';
import { judge, strayWords, testFonts } from '../support/pdf.ts';
import { pdfaProblems } from '../support/pdfa.ts';
import { measureMap, wordsOn } from '../support/printed-maps.ts';
import { newSearch, recordOf, searchWithSecrets, SECRETS } from '../support/searches.ts';

const fonts = await testFonts();
const signer = await createSigner('Postazione di prova', START);
const options = { fonts, now: after(0), cartography: 'CTR di prova' };
const signed = ({ diary, files }: Awaited<ReturnType<typeof exampleSearch>>, personal = true) =>
  exportDiary(diary, {
    ...options,
    signer,
    tools: TOOLS,
    personal,
    readFile: async (hash) => files.get(hash),
  });
const isRed = (red: number, green: number, blue: number) => red > 190 && green < 110 && blue < 110;

describe('a printed map', async () => {
  const [west, south, east, north] = [320_130, 4_190_270, 321_330, 4_191_070];
  const input = `${west} ${south}\n${east} ${south}\n${east} ${north}\n${west} ${north}\n${west} ${south}\n`;
  const ring = execFileSync('cs2cs', ['-f', '%.9f', 'EPSG:32633', 'EPSG:4326'], { input, encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.split(/\s+/, 2).map(Number).reverse() as Position);
  const search = newSearch();
  search.run(addMission({ ambiente: 'Terra' }, { type: 'Polygon', coordinates: [ring] } satisfies Polygon));
  const record = recordOf(search.result);
  const diary = await signed(search.result);
  const mapPage =
    judge(diary)
      .pages()
      .findIndex((page) => page.includes('Legenda')) + 1;

  it.each([
    ['a mission sheet', () => missionSheet(record, record.register.missions[0], options), 1, [210, 297]],
    ['the A3', () => generalMap(record, 'A3', options), 1, [420, 297]],
    ['the A1', () => generalMap(record, 'A1', options), 1, [841, 594]],
    ['the signed diary', () => diary, mapPage, [210, 297]],
  ])('is true to its stated scale, bar and grid in %s', async (_, make, page, paper) => {
    const map = measureMap(await make(), page);
    const millimetres = (metres: number) => (metres * 1000) / map.scale;
    const zone = map.boxOf(isRed);
    const [easting, northing] = [map.eastings[0], map.northings[0]];
    expect(map.paper).toEqual(paper);
    // The zone's edge is itself up to 0.9 mm thick.
    const misses = [
      zone.left - (easting.x + millimetres(west - easting.metres)),
      zone.right - (easting.x + millimetres(east - easting.metres)),
      zone.top - (northing.y - millimetres(north - northing.metres)),
      zone.bottom - (northing.y - millimetres(south - northing.metres)),
    ];
    for (const miss of misses) expect(Math.abs(miss)).toBeLessThan(0.6);
    expect(zone.right - zone.left).toBeGreaterThan(paper[0] / 3);
    expect(map.bar.millimetres).toBeCloseTo(millimetres(map.bar.metres), 1);
    expect(map.eastings.length).toBeGreaterThan(4);
    for (const { x, metres } of map.eastings)
      expect(x - easting.x).toBeCloseTo(millimetres(metres - easting.metres), 1);
  });

  it('lays a base map on the ground that it shows', async () => {
    // A green patch of 300 by 200 m at the zone's south-west corner, but outside it.
    const renderBackground: RenderBackground = async (_, [left, bottom, right, top], [width, height]) => {
      const canvas = createCanvas(width, height);
      const pen = canvas.getContext('2d');
      Object.assign(pen, { fillStyle: '#fff' }).fillRect(0, 0, width, height);
      pen.scale(width / (right - left), height / (top - bottom));
      Object.assign(pen, { fillStyle: '#0f0' }).fillRect(west - left, top - south, 300, 50);
      return { jpeg: await canvas.encode('jpeg'), name: 'Carta inventata' };
    };
    const bytes = await generalMap(record, 'A3', { ...options, cartography: '', renderBackground });
    const { boxOf, scale } = measureMap(bytes);
    const [zone, patch] = [boxOf(isRed), boxOf((red, green) => green > 200 && red < 100)];
    expect(Math.abs(patch.left - zone.left)).toBeLessThan(0.6);
    expect(Math.abs(patch.top - zone.bottom)).toBeLessThan(0.8);
    expect(Math.abs(patch.right - patch.left - 300_000 / scale)).toBeLessThan(0.8);
    expect(judge(bytes).text()).toContain('CARTOGRAFIA UTILIZZATA: Carta inventata');
    expect(judge(bytes).run('qpdf', '--check', 'in.pdf').status).toBe(0);
  });

  it('never joins the parts of a line that leaves the frame and comes back', () => {
    // prettier-ignore
    expect(stretchesIn({ x: 0, y: 0, width: 10, height: 10 }, [[2, 5], [2, 15], [8, 15], [8, 5]]))
      .toEqual([[[2, 5], [2, 10]], [[8, 10], [8, 5]]]);
  });
});

describe('the example search', async () => {
  const example = await exampleSearch(dataOf('sar'));
  const record = recordOf(example);

  it('prints on one sheet, with its marking, its source and a legend of what is there', async () => {
    const bytes = await generalMap(record, 'A3', options);
    const [page, ...more] = judge(bytes).pages();
    expect(more).toEqual([]);
    for (const text of [
      'ESERCITAZIONE',
      'CARTOGRAFIA UTILIZZATA: CTR di prova',
      'UTM 33N (EPSG 32633)',
      'stampa al 100%',
      'Area inaccessibile',
    ])
      expect(page).toContain(text);
    expect(page).not.toMatch(/Abitazione|Senza spazio|Fuori dalla carta/);
    expect(strayWords(bytes)).toEqual([]);
  });

  it('is in the signed diary with its teams, times and tracks, which stays a PDF/A that verifies', async () => {
    const bytes = await signed(example);
    const text = judge(bytes).text().split('Carta della ricerca')[1];
    expect(text).toMatch(
      /Z1 · BATTUTA · 14,\d ha SAR1 · VVF 16\/05\/2026 08:30 16\/05\/2026 10:30 .*? Z1_SAR1_GPS10 /,
    );
    for (const original of example.files.values()) {
      const sha256 = execFileSync('sha256sum', { input: original, encoding: 'utf8' }).slice(0, 64);
      expect(text).toMatch(new RegExp(`${sha256} [\\d,]+ m`));
    }
    expect(pdfaProblems(bytes)).toEqual([]);
    expect((await verifyFile(bytes)).status).toBe('intact');
  });
});

it('keeps personal data off the prints and the diary when asked, and only then', async () => {
  const search = await searchWithSecrets();
  for (const personal of [true, false]) {
    const record = recordOf(search, personal);
    const sheet = judge(await missionSheet(record, record.register.missions[0], options)).text();
    const map = judge(await generalMap(record, 'A3', options)).text();
    const diary = judge(await signed(search, personal)).text();
    for (const secret of [SECRETS.rescuer, SECRETS.phone, SECRETS.person, SECRETS.gps])
      expect(sheet.includes(secret)).toBe(personal);
    for (const text of [map, diary]) expect(text.includes('Abitazione del disperso')).toBe(personal);
    for (const text of [sheet, map, diary]) {
      expect(text.includes('COPIA SENZA DATI PERSONALI')).toBe(!personal);
      if (!personal) for (const secret of Object.values(SECRETS)) expect(text).not.toContain(secret);
    }
    expect(sheet).not.toContain(SECRETS.health);
  }
});

it('names each of 100 missions on a closer map of the diary, and says what is too far to show', async () => {
  const search = newSearch();
  for (let index = 0; index < 100; index++) {
    const [x, y] = [(index % 10) * 300, Math.floor(index / 10) * 300];
    search.run(
      addMission(
        { ambiente: 'Terra' },
        polygonOf([
          [x, y],
          [x + 280, y],
          [x + 280, y + 280],
          [x, y + 280],
        ]),
      ),
    );
  }
  search.run(placeObject('ABITAZIONE', pointAt([40_000, 0]), {}));
  const bytes = await signed(search.result);
  const pages = judge(bytes).pages();
  const plates = pages.filter((page) => /tavola \d+ di/.test(page));
  const listed = [...pages.join(' ').matchAll(/(Z\d+) · DA_BATTERE · [\d,]+ ha · tavola (\d+)/g)];
  expect(listed).toHaveLength(100);
  for (const [, name, plate] of listed) expect(plates[Number(plate) - 1]).toContain(`${name} DA_BATTERE`);
  const overview = pages.findIndex((page) => page.includes('Fuori dalla carta: ABITAZIONE.'));
  expect(wordsOn(bytes, overview + 1).words.filter(({ text }) => /^Z\d+$/.test(text))).toHaveLength(100);
});
