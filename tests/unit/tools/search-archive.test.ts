// The zip is judged by unzip, sha256sum, GPSBabel, GDAL, openpyxl and poppler.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { exampleSearch } from '../../../src/tools/search-register/example.ts';
import type { MadeUpSearch } from '../../../src/tools/search-register/example/recorder.ts';
import { searchArchive } from '../../../src/tools/search-register/record/archive.ts';
import { pathGiver } from '../../../src/tools/search-register/record/file-names.ts';
import { after, dataOf } from '../support/diaries.ts';
import { findOpenpyxl } from '../support/openpyxl.ts';
import { testFonts } from '../support/pdf.ts';
import { newSearch, recordOf, searchWithSecrets, SECRETS, TYPED } from '../support/searches.ts';

const fonts = await testFonts();
const scratch = mkdtempSync(join(tmpdir(), 'diario-archive-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const READ_WORKBOOK = `import sys, json, openpyxl
book = openpyxl.load_workbook(sys.argv[1])
assert all(cell.data_type != 'f' for sheet in book for row in sheet for cell in row)
print(json.dumps({sheet.title: list(sheet.values) for sheet in book}))`;
const python = findOpenpyxl()!;

async function unpacked(search: MadeUpSearch, personal = true) {
  const readFile = async (sha256: string) => search.files.get(sha256);
  const archive = await searchArchive(recordOf(search, personal), {
    fonts,
    now: after(0),
    cartography: '',
    readFile,
  });
  const folder = mkdtempSync(join(scratch, 'zip-'));
  writeFileSync(join(folder, 'in.zip'), await archive.zip.bytes());
  const runIn =
    (cwd: string) =>
    (tool: string, ...args: string[]) =>
      execFileSync(tool, args, { cwd, encoding: 'utf8' });
  runIn(folder)('unzip', '-tq', 'in.zip');
  runIn(folder)('unzip', '-q', 'in.zip');
  const names = runIn(folder)('unzip', '-Z1', 'in.zip').trim().split('\n');
  const root = names[0].split('/')[0];
  const run = runIn(join(folder, root));
  return {
    ...archive,
    root,
    run,
    paths: names.map((name) => name.slice(root.length + 1)),
    read: (path: string) => readFileSync(join(folder, root, path)),
    workbook: (path: string): Record<string, string[][]> =>
      JSON.parse(run(python, '-W', 'ignore', '-c', READ_WORKBOOK, path)),
  };
}

describe("the example's archive", async () => {
  const example = await exampleSearch(dataOf('sar'));
  const { name, root, paths, run, read, workbook, gaps } = await unpacked(example);

  it("has the procedure's folders and names, and the originals unchanged", () => {
    expect([name, root, gaps]).toEqual(['20260516_ESEMPIO_RICERCA.zip', '20260516_ESEMPIO_RICERCA', []]);
    expect(paths).toEqual(
      expect.arrayContaining([
        'DATI IN INGRESSO/GPX/Z1_SAR1_GPS10.gpx',
        'DATI IN INGRESSO/KLM_KMZ/Z3_SAPR4.kmz',
        'DATI IN USCITA/GPX/L5.gpx',
        'DATI IN USCITA/KLM_KMZ/Z3.kmz',
        'DATI IN USCITA/GEOJSON/BATTUTA/Z1.geojson',
        'DATI IN USCITA/GEOJSON/SALVATAGGI/SALVATAGGIO.geojson',
        'STAMPE/P6.pdf',
        'STAMPE/20260516_ESEMPIO_A3.pdf',
        'STAMPE/20260516_ESEMPIO_A1.pdf',
        'FILE VARI/CRONOLOGICO.pdf',
        'GESTIONALE/20260516_GIORNO.xlsx',
        'GMW/',
        'GMP/',
      ]),
    );
    expect(run('sha256sum', '-c', 'IMPRONTE.txt').match(/: OK/g)).toHaveLength(example.files.size);
    expect(read('LEGGIMI.txt').toString()).toMatch(/ESERCITAZIONE[^]*Global Mapper[^]*autorizzazione/);
  });

  it("gives GPSBabel a mission's own corners, from the GPX and from the KMZ", () => {
    const corners = recordOf(example).register.missions[0].shape!.coordinates[0] as number[][];
    run('unzip', '-q', 'DATI IN USCITA/KLM_KMZ/Z1.kmz', '-d', 'kmz');
    for (const [format, file] of [
      ['gpx', 'DATI IN USCITA/GPX/Z1.gpx'],
      ['kml', 'kmz/doc.kml'],
    ]) {
      const gpx = run('gpsbabel', '-t', '-i', format, '-f', file, '-o', 'gpx', '-F', '-');
      const points = [...gpx.matchAll(/<trkpt lat="(.*?)" lon="(.*?)"/g)];
      for (const [longitude, latitude] of corners)
        expect(
          points.some(([, lat, lon]) => Math.hypot(Number(lat) - latitude, Number(lon) - longitude) < 1e-6),
        ).toBe(true);
    }
  });

  it("gives GDAL the procedure's attributes, and every point of a track", () => {
    const select = (path: string, what: string, layer: string) =>
      run(
        'ogrinfo',
        '-q',
        '-dialect',
        'sqlite',
        '-sql',
        `SELECT ${what} FROM "${layer}"`,
        `DATI IN USCITA/GEOJSON/${path}${layer}.geojson`,
      );
    const zone = select('BATTUTA/', '*, ST_Area(ST_Transform(geometry, 32633)) AS area', 'Z1');
    for (const line of [
      'NOME (String) = Z1',
      'DATA_SHEET (String) = DS_212',
      'DATA_ORA (String) = 16/05/2026 08:15',
    ])
      expect(zone).toContain(line);
    // The shoelace formula on the example's corners.
    expect(Number(/area \(Real\) = (.*)/.exec(zone)![1])).toBeCloseTo(141_400, -1);
    const track = select(
      'TRACCE_1605/',
      'ENTE_SAR, DATA_SHEET, ST_NPoints(geometry) AS points',
      'Z1_SAR1_GPS10',
    );
    const recorded = read('DATI IN INGRESSO/GPX/Z1_SAR1_GPS10.gpx')
      .toString()
      .match(/<trkpt/g)!.length;
    expect(track).toMatch(new RegExp(`= VVF\\s.*= DS_214\\s.*= ${recorded}\\s`));
    expect(select('', 'count(DISTINCT LIVELLO) AS layers', '20260516_ESEMPIO')).toContain(
      `= ${paths.filter((path) => /GEOJSON\/.+\/./.test(path)).length}\n`,
    );
  });

  it("has the shift's four sheets", () => {
    const sheets = workbook('GESTIONALE/20260516_GIORNO.xlsx');
    expect(Object.keys(sheets)).toEqual([
      'ELENCO SOCCORRITORI',
      'COMPOSIZIONE SQUADRE',
      'RIEPILOGO SQUADRE',
      'RIEPILOGO TURNO',
    ]);
    expect(
      Object.values(sheets)
        .slice(0, 3)
        .map((rows) => rows.length - 3),
    ).toEqual([9, 9, 7]);
    expect(sheets['RIEPILOGO SQUADRE'][3].slice(0, 5)).toEqual([
      'SAR1',
      'Z1',
      '16/05/2026 08:30',
      '16/05/2026 10:30',
      'Z1_SAR1_GPS10',
    ]);
    expect(sheets['RIEPILOGO TURNO'][1][0]).toContain('Non è il Gestionale ufficiale');
  });
});

describe('an archive with personal data in the diary', async () => {
  const search = await searchWithSecrets();
  const [whole, redacted] = [await unpacked(search), await unpacked(search, false)];
  const everything = ({ paths, run, read }: typeof whole) =>
    paths
      .filter((path) => !path.endsWith('/'))
      .map((path) => {
        if (path.endsWith('.pdf')) return path + run('pdftotext', '-raw', path, '-');
        return path + (path.endsWith('.xlsx') ? run('unzip', '-p', path) : read(path).toString());
      })
      .join('\n');

  it('holds all of it, or none', () => {
    const [all, none] = [everything(whole), everything(redacted)];
    for (const secret of Object.values(SECRETS)) {
      expect(all).toContain(secret);
      expect(none).not.toContain(secret);
    }
    expect(whole.paths).toEqual(
      expect.arrayContaining([
        'FILE VARI/Modulo SAR.pdf',
        'FILE VARI/foto.jpg',
        'DATI IN USCITA/GEOJSON/ABITAZIONE/ABITAZIONE.geojson',
      ]),
    );
    expect(redacted.paths.join()).not.toMatch(/ABITAZIONE|foto/);
    for (const path of ['STAMPE/Z1.pdf', 'FILE VARI/Modulo SAR.pdf']) {
      expect(whole.run('pdfimages', '-list', path)).toMatch(/image +30 +40 /);
      expect(redacted.run('pdfimages', '-list', path)).not.toContain('jpeg');
    }
    expect(redacted.name).toMatch(/_senza-dati-personali\.zip$/);
    expect(redacted.gaps).toEqual([expect.stringContaining('è un dato personale')]);
  });

  it('keeps what was typed as text, and two shifts of one name apart', () => {
    const books = whole.paths.filter((path) => path.endsWith('.xlsx'));
    expect(books).toEqual(['GIORNO', 'NOTTE', 'GIORNO_2'].map((part) => `GESTIONALE/20261105_${part}.xlsx`));
    expect(whole.workbook(books[2])['ELENCO SOCCORRITORI'][3].slice(1, 5)).toEqual([
      SECRETS.rescuer,
      'VVF',
      TYPED,
      SECRETS.phone,
    ]);
  });

  it('names an original that the device has lost, and still draws its track', async () => {
    const { gaps, paths, read } = await unpacked({ ...search, files: new Map() });
    expect(gaps).toHaveLength(3);
    expect(read('LEGGIMI.txt').toString()).toContain(
      `Z1_SAR1_GPS${SECRETS.gps}.gpx non è su questo dispositivo`,
    );
    expect(paths).toContain(`DATI IN USCITA/GEOJSON/TRACCE_0511/Z1_SAR1_GPS${SECRETS.gps}.geojson`);
  });
});

it('archives a search that has no name and no map yet', async () => {
  const { root, paths } = await unpacked(newSearch().result);
  expect(root).toBe('20261105_LOCALITA_RICERCA');
  expect(paths).toContain('GESTIONALE/20261105_SENZA_TURNO.xlsx');
});

it('turns any typed name into one file of its own, inside its folder', () => {
  const pathFor = pathGiver();
  expect(['../su', 'Aux', 'a:b?', 'A_B_', '...'].map((name) => pathFor(['X'], name, 'txt'))).toEqual([
    'X/_su.txt',
    'X/_Aux.txt',
    'X/a_b_.txt',
    'X/A_B__2.txt',
    'X/_.txt',
  ]);
});
