import { describe, expect, test } from 'vitest';
import { withoutPersonalData } from '../../../src/diary/chain.ts';
import { checkDiary } from '../../../src/diary/read.ts';
import { fold } from '../../../src/diary/state.ts';
import { hectaresOf, positionsOf } from '../../../src/geo/measure.ts';
import type { Polygon, Shape, Waypoint } from '../../../src/geo/types.ts';
import { exampleSearch } from '../../../src/tools/search-register/example.ts';
import {
  lineThrough,
  pointAt,
  polygonOf,
  positionAt,
  walk,
  type Offset,
} from '../../../src/tools/search-register/example/ground.ts';
import { allSorties, registerOf } from '../../../src/tools/search-register/fold.ts';
import {
  areasLeftBehind,
  drawSearchArea,
  editObject,
  placeObject,
  setShape,
  splitMission,
} from '../../../src/tools/search-register/map/commands.ts';
import { farFromTheRest } from '../../../src/tools/search-register/map/far.ts';
import { searchMapAt, searchMapOf } from '../../../src/tools/search-register/map/features.ts';
import { doubtsAbout } from '../../../src/tools/search-register/map/track-doubts.ts';
import { digestOf, recordTrack } from '../../../src/tools/search-register/map/tracks.ts';
import { zoneCoverage } from '../../../src/tools/search-register/map/zone-coverage.ts';
import { acceptMission, addMission, reopenMission } from '../../../src/tools/search-register/missions.ts';
import { trackName, trackNames } from '../../../src/tools/search-register/names.ts';
import { withdraw } from '../../../src/tools/search-register/withdraw.ts';
import { openRegister } from '../forms/support.ts';
import { after, dataOf } from '../support/diaries.ts';

const square = (side: number) =>
  polygonOf([
    [0, 0],
    [side, 0],
    [side, side],
    [0, side],
  ]);
const across = (east: number) =>
  lineThrough([
    [east, -10],
    [east, 500],
  ]);
const ROUTE: Offset[] = [
  [0, 50],
  [400, 50],
];

function openMap() {
  const register = openRegister();
  const { run, now } = register;
  return {
    ...register,
    plan: (shape: Shape) => run(addMission({ ambiente: 'Terra' }, shape)).record,
    labels: () => searchMapOf(now()).features.map(({ label }) => label),
    hectares: () => now().missions.map(({ shape }) => Math.round(hectaresOf(shape as Polygon))),
  };
}

function digest(hash: string, route = ROUTE, waypoints: Waypoint[] = []) {
  const tracks = [{ name: '', segments: [walk(route, 100, after(0).at, after(600).at)] }];
  return digestOf(
    { status: 'ok', format: 'gpx', tracks, waypoints, polygons: [], notes: [] },
    hash.repeat(64),
  );
}

describe('objects', () => {
  test("repeat under the procedure's names", () => {
    const { run, labels } = openMap();
    const place = (type: Parameters<typeof placeObject>[0], typed = {}) =>
      run(placeObject(type, pointAt([0, 0]), typed));
    place('PUA');
    run(withdraw(place('PUA').record));
    for (const type of ['PUA', 'UPN', 'UPN'] as const) place(type);
    place('UCL', { comando: 'Trapani' });
    expect(labels().at(-1)).toBe('UCL');
    expect(() => place('UCL')).toThrow('Comando');
    place('UCL', { comando: 'Reggio Calabria' });
    place('SUPPORTO', { descrizione: 'Piazzola' });
    expect(labels()).toEqual([
      'PUA',
      'PUA 2',
      'UPN',
      'UPN 2',
      'UCL_TRAPANI',
      'UCL_REGGIO_CALABRIA',
      'Piazzola',
    ]);
  });

  test("the circle takes its centre's attributes, and follows a new radius", () => {
    const { run, now } = openMap();
    const centre = run(
      placeObject('PUA', pointAt([0, 0]), { 'data-fatto': '4/11/2026', 'ora-fatto': '17.30' }),
    ).record;
    expect(() => run(drawSearchArea(centre, { raggio: '1,5' }))).toThrow('1500');
    const area = run(drawSearchArea(centre, { raggio: '500' })).record;
    run(editObject(area, { raggio: '1.000' }));
    const [{ geometry, attributes, datasheet }] = searchMapOf(now()).features as [never];
    expect(hectaresOf(geometry) / (Math.PI * 100)).toBeCloseTo(1, 2);
    expect([datasheet, attributes]).toMatchObject([202, { DATA_ORA: '04/11/2026 17:30', RAGGIO_M: '1000' }]);
    expect(() => run(withdraw(centre))).toThrow('AREA_RICERCA');
    const leftBehind = () => areasLeftBehind(now(), now().objects[0]!).length;
    run(setShape(centre, pointAt([300, 0])));
    expect(leftBehind()).toBe(1);
    run(editObject(area, {}));
    expect(leftBehind()).toBe(0);
  });

  test("a home, a health code and a GPS's surname stay out of the copy without personal data", () => {
    const { run, recorder, redacted, plan, send, team } = openMap();
    const home = run(
      placeObject('ABITAZIONE', { type: 'Point', coordinates: [12.987654, 37.876543] }, {}),
    ).record;
    run(setShape(home, { type: 'Point', coordinates: [12.987655, 37.876543] }));
    run(
      placeObject('SALVATAGGIO', pointAt([5, 5]), {
        'codice-sanitario': 'INDIA2',
        'numero-salvati': '1',
        distinzione: 'PERSONE',
      }),
    );
    run(recordTrack(send(team(), plan(square(400)), 'Cognome'), digest('a'), 'Cognome'));
    const { features } = searchMapOf(registerOf(redacted(), 'registro'));
    expect(features.map(({ name }) => name)).toEqual(['Z1', 'Z1_SAR1_GPS_OMESSO', 'SALVATAGGIO']);
    const entries = withoutPersonalData(recorder.diary).entries.map((entry) => ({
      ...entry,
      definition: undefined,
    }));
    expect(JSON.stringify([entries, features])).not.toMatch(/12\.98765|37°52|INDIA2|COGNOME/i);
  });

  test('far from the rest, or from Italy, are asked about', () => {
    const { run, now } = openMap();
    const ask = (shape: Shape) => farFromTheRest(searchMapOf(now()), shape);
    expect(ask({ type: 'Point', coordinates: [37.9, 12.9] })).toContain('scambiate');
    expect(ask(pointAt([0, 0]))).toBeUndefined();
    run(placeObject('PUA', pointAt([0, 0]), {}));
    expect(ask(pointAt([5000, 0]))).toBeUndefined();
    expect(
      ask(
        lineThrough([
          [0, 0],
          [0, 100_000],
        ]),
      ),
    ).toMatch(/100.* km da PUA/);
  });
});

describe('missions', () => {
  test('take their letter from their shape, and their datasheet from their state', () => {
    const { plan, send, team, back, now } = openMap();
    const ids = [square(100), across(0), pointAt([0, 0])].map(plan);
    const sheets = () => searchMapOf(now()).features.map(({ name, datasheet }) => `${name} ${datasheet}`);
    expect(sheets()).toEqual(['Z1 206', 'L2 205', 'P3 204']);
    const sorties = ids.map((id) => send(team(), id));
    expect(sheets()).toEqual(['Z1 209', 'L2 208', 'P3 207']);
    for (const sortie of sorties) back(sortie);
    expect(sheets()).toEqual(['Z1 212', 'L2 211', 'P3 210']);
  });

  test('are split in one entry, keep their state, and join again if that is withdrawn', () => {
    const { plan, send, team, back, run, hectares, labels, now } = openMap();
    const zone = plan(square(400));
    const sortie = send(team(), zone);
    expect(() => run(splitMission(zone, across(100)))).toThrow('dopo il suo rientro');
    const returned = back(sortie).record;
    expect(() => run(setShape(zone, square(800)))).toThrow('non cambia più');
    expect(() => run(splitMission(zone, across(900)))).toThrow('non divide');
    const part = run(splitMission(zone, across(100))).record;
    expect([hectares(), labels()]).toEqual([
      [12, 4],
      ['Z1 BATTUTA', 'Z2 BATTUTA'],
    ]);
    expect(allSorties(now().missions[1]!).map(({ id }) => id)).toEqual([sortie]);
    expect(() => run(withdraw(returned))).toThrow('più recenti');
    const again = run(reopenMission(part, { note: 'Non percorsa' })).record;
    expect(labels()).toEqual(['Z1 BATTUTA', 'Z2 DA_BATTERE']);
    for (const id of [again, part]) run(withdraw(id));
    expect(hectares()).toEqual([16]);
  });

  test('gain no ground after a valid search, and lose none when a cut is withdrawn', () => {
    const { plan, send, team, back, run } = openMap();
    const shared = plan(square(400));
    const [ground] = [send(team(), shared), send(team('CINO'), shared)];
    back(ground!);
    expect(() => run(setShape(shared, square(800)))).toThrow('non cambia più');
    const zone = plan(square(400));
    const part = run(splitMission(zone, across(100))).record;
    run(setShape(zone, square(90)));
    expect(() => run(withdraw(part))).toThrow('ridisegnata');
  });

  test('refuse a shape that crosses itself or is of another kind', () => {
    const { plan, run, mission } = openMap();
    expect(() =>
      plan(
        polygonOf([
          [0, 0],
          [100, 100],
          [100, 0],
          [0, 100],
        ]),
      ),
    ).toThrow();
    expect(() => run(setShape(mission('Percorso'), square(100)))).toThrow('Percorso');
  });
});

describe('tracks', () => {
  test('take the names that the return declares, attached before it or after', () => {
    const { plan, send, team, back, run, now } = openMap();
    const sortie = send(team(), plan(square(400)), '10, 11');
    expect(() => run(recordTrack(sortie, digest('a'), '10, 11'))).toThrow('il solo GPS');
    expect(run(recordTrack(sortie, digest('a'), '11')).values.file).toBe('Z1_SAR1_GPS11.gpx');
    expect(() => run(recordTrack(sortie, digest('a'), '10'))).toThrow('già allegato');
    expect(() => back(sortie, { tracce: '0' })).toThrow('già allegati');
    back(sortie, { tracce: '2' });
    run(recordTrack(sortie, digest('b'), '10'));
    const third = run(recordTrack(sortie, digest('c'), '10'));
    expect(now().tracks.map(trackName)).toEqual(['Z1_SAR1_GPS11', 'Z1_SAR1_GPS10A', 'Z1_SAR1_GPS10B']);
    run(withdraw(third.record));
    expect(now().tracks.map(trackName)).toEqual(['Z1_SAR1_GPS11', 'Z1_SAR1_GPS10']);
  });

  test('stand for the declared one even from another GPS, and let the DTS accept a zone when late', () => {
    const { plan, send, team, back, run, now } = openMap();
    const [zone, other] = [plan(square(400)), plan(square(100))];
    const [declared, late] = [send(team(), other), send(team(), zone)];
    back(declared);
    run(recordTrack(declared, digest('a'), '11'));
    expect(trackNames(now().sorties[0]!)).toEqual(['Z2_SAR1_GPS11']);
    back(late, { tracce: '0' });
    expect(() => run(acceptMission(zone, { note: 'Presto' }))).toThrow('non attende');
    run(recordTrack(late, digest('b'), '10'));
    run(acceptMission(zone, { note: 'La traccia copre la zona' }));
    expect(now().missions[0]).toMatchObject({ status: 'BATTUTA', count: 1, note: '' });
  });

  test('marked personal keep their waypoints out of the copy', () => {
    const { plan, send, team, run, redacted } = openMap();
    const file = {
      ...digest('a', ROUTE, [{ name: 'CASA', position: positionAt([9, 9]) }]),
      isPersonal: true,
    };
    run(recordTrack(send(team(), plan(square(400))), file, '10'));
    const { features } = searchMapOf(registerOf(redacted(), 'registro'));
    expect(features.map(({ name }) => name)).toEqual(['Z1', 'Z1_SAR1_GPS10']);
  });

  test("put this search's waypoints on the map, and raise doubts about another's file", () => {
    const { plan, send, team, run, now, labels } = openMap();
    const zone = plan(square(400));
    const [one] = [send(team(), zone), send(team(), zone)];
    const waypoints = [
      { name: 'POZZO', position: positionAt([9, 9]) },
      { name: 'CASA', position: positionAt([90_000, 0]) },
    ];
    run(recordTrack(one!, digest('a', ROUTE, waypoints), '10'));
    expect(labels()).toEqual(['Z1 IN_BATTUTA', 'Z1_SAR1_GPS10', 'POZZO']);
    const doubts = (file: ReturnType<typeof digest>) =>
      doubtsAbout(now(), now().sorties[1]!, file, after(700).at).join(' ');
    expect(doubts(digest('b'))).toBe('');
    expect(doubts(digest('a'))).toContain('già allegato come Z1_SAR1_GPS10');
    expect(
      doubts(
        digest('b', [
          [50_000, 0],
          [50_100, 0],
        ]),
      ),
    ).toContain('km da Z1');
    expect(doubts({ ...digest('b'), start: after(-90_000).at })).toContain("oltre l'orario");
  });

  test('count towards coverage only between departure and return, when asked', async () => {
    const outline = [{ name: '', segments: [walk(ROUTE, 200, 0, 7_200_000)] }];
    const ask = (isWithinSorties: boolean) =>
      zoneCoverage(
        {
          zone: square(400),
          widthMetres: 50,
          isWithinSorties,
          tracks: [{ sha256: '', outline, from: 0, to: 2_700_000 }],
        },
        async () => undefined,
      );
    const [all, within] = [await ask(false), await ask(true)];
    expect(all).toMatchObject({ pointsOutsideSorties: 100, missingOriginals: 1 });
    expect([all.coveredHectares, within.coveredHectares]).toEqual([
      expect.closeTo(2, 0),
      expect.closeTo(1.1, 0),
    ]);
  });
});

test('the made-up search is a sound diary, and can be replayed', async () => {
  const { diary, files } = await exampleSearch(dataOf('sar'));
  expect(checkDiary(JSON.parse(JSON.stringify(diary))).status).toBe('intact');
  const register = registerOf(fold(diary.entries), 'registro');
  expect(register.tracks.map(({ sha256 }) => sha256).sort()).toEqual([...files.keys()].sort());
  const at = (minute: number) => searchMapAt(register, diary.entries[0]!.at + minute * 60_000).features;
  const missions = (minute: number) =>
    at(minute).flatMap(({ kind, label }) => (kind === 'mission' ? label : []));
  expect(missions(10)).toEqual([]);
  expect(missions(245)).toContain('Z2 IN_BATTUTA, attende il DTS');
  expect(missions(999)).toEqual([
    'Z1 BATTUTA',
    'Z2 BATTUTA',
    'Z3 DA_BATTERE',
    'Z4 SALVATAGGIO',
    'Z7 DA_BATTERE',
    'L5 BATTUTA',
    'P6 DA_BATTERE',
  ]);
  const walked = (minute: number) =>
    at(minute)
      .filter(({ name }) => name === 'Z1_SAR1_GPS10')
      .flatMap(({ geometry }) => positionsOf(geometry)).length;
  expect(walked(20)).toBe(0);
  expect(walked(90)).toBeGreaterThan(0);
  expect(walked(90)).toBeLessThan(walked(999) * 0.7);
});
