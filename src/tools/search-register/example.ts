// A made-up search, from the last sighting to the rescue. It shows each of the register's rules once.
import { formatDate } from '../../base/time.ts';
import { EXAMPLE_PREFIX } from '../../debrief/example.ts';
import { randomId } from '../../diary/chain.ts';
import type { Stamp } from '../../diary/types.ts';
import type { Typed } from '../../forms/check.ts';
import { writeGpx, writeKmz } from '../../geo/tracks/write.ts';
import type { Shape, Waypoint } from '../../geo/types.ts';
import type { PlanData } from '../../plan/types.ts';
import { lineThrough, pointAt, polygonOf, positionAt, sweepOf, walk, type Offset } from './example/ground.ts';
import { SearchRecorder, type MadeUpSearch } from './example/recorder.ts';
import { DAYLIGHT, EFFECTIVE, FINDS, INCOMPLETE } from './fields.ts';
import { drawSearchArea, placeObject, splitMission } from './map/commands.ts';
import { acceptMission, addMission, reopenMission } from './missions.ts';
import { saveSector } from './sectors.ts';
import { saveSearch, startShift } from './shifts.ts';
import { recordReturn, sendTeam } from './sorties.ts';

export const EXAMPLE_SEARCH_NAME = 'Esempio inventato: ricerca di un escursionista';

/** 16 May 2026, 08:00 in Italy. */
const START: Stamp = { at: Date.UTC(2026, 4, 16, 6), offset: 120 };

// prettier-ignore
const GROUND = {
  northWest: [[-430, 40], [-30, 30], [-20, 400], [-360, 430]],
  northEast: [[30, 30], [520, 60], [450, 420], [30, 400]],
  southWest: [[-470, -400], [-60, -480], [-30, -30], [-440, -20]],
  southEast: [[20, -470], [400, -420], [500, 0], [30, -30]],
  trail: [[0, 20], [5, 420], [90, 560], [260, 650]],
  cliff: [[-700, -120], [-540, -90], [-520, 180], [-660, 200]],
} satisfies Record<string, Offset[]>;
const BACKPACK: Offset = [330, -190];
const FOUND: Offset = [250, -330];

type Trip = { id: string; gps: string; left: number };

class Story extends SearchRecorder {
  plan(shape: Shape, descrizione: string, more?: Typed): string {
    return this.run(addMission({ ambiente: 'Terra', descrizione, ...more }, shape));
  }

  send(team: string, mission: string, gps: string): Trip {
    return { id: this.run(sendTeam({ team, mission, gps })), gps, left: this.minute };
  }

  /** A drone, which carries no GPS of the post's, brings back a KMZ. */
  async comeBack(
    trip: Trip,
    minute: number,
    route: Offset[],
    report: Typed = {},
    waypoints: Waypoint[] = [],
  ): Promise<void> {
    this.minute = minute;
    const fixes = walk(route, 60 * route.length, this.stampAt(trip.left + 5).at, this.stampAt(minute - 5).at);
    const content = { tracks: [{ name: 'Traccia inventata', segments: [fixes] }], waypoints };
    const bytes = trip.gps
      ? new TextEncoder().encode(writeGpx('Esempio', content))
      : new Uint8Array(writeKmz('Esempio', content));
    await this.attach(trip.id, bytes, trip.gps);
    this.run(recordReturn(trip.id, { luce: DAYLIGHT, tracce: '1', efficacia: EFFECTIVE, ...report }));
  }
}

function setUp(story: Story): Record<'first' | 'second' | 'dog' | 'drone', string> {
  const day = formatDate(story.stampAt(0));
  story.run(saveSearch({ localita: 'Esempio', inizio: day }));
  story.run(startShift({ turno: 'GIORNO', data: day }));
  const sighting = story.run(
    placeObject('PUA', pointAt([0, 0]), {
      descrizione: 'Inizio del sentiero',
      'data-fatto': formatDate(story.stampAt(-24 * 60)),
      'ora-fatto': '17:30',
    }),
  );
  story.run(placeObject('PCA', pointAt([-180, -620]), {}));
  story.run(drawSearchArea(sighting, { raggio: '750' }));
  story.run(
    placeObject('RESTRICTED_AREA', polygonOf(GROUND.cliff), { descrizione: 'Boscaglia impenetrabile' }),
  );
  const [firefighters, volunteers] = [story.rescuers(3, 'VVF'), story.rescuers(3, 'VOLONTARI')];
  const sector = story.run(saveSector({ settore: 'Unico' }, firefighters[0]!));
  return {
    first: story.team('SAR', firefighters, sector),
    second: story.team('SAR', volunteers, sector),
    dog: story.team('CINO', story.rescuers(1, 'VVF'), sector),
    drone: story.team('SAPR', story.rescuers(2, 'VVF'), sector),
  };
}

/** A new diary each time. It lasts under six hours, and needs daylight throughout. */
export async function exampleSearch(plan: PlanData, start = START): Promise<MadeUpSearch> {
  const story = new Story(
    plan,
    { id: EXAMPLE_PREFIX + randomId(), name: EXAMPLE_SEARCH_NAME, shared: true },
    start,
  );
  const { first, second, dog, drone } = setUp(story);
  const { northWest, northEast, southWest, southEast, trail } = GROUND;

  story.minute = 15;
  const wood = story.plan(polygonOf(northWest), 'Bosco');
  const scrub = story.plan(polygonOf(northEast), 'Macchia');
  const fields = story.plan(polygonOf(southWest), 'Campi');
  const slope = story.plan(polygonOf(southEast), 'Pendio');
  const path = story.plan(lineThrough(trail), 'Verso la cresta', { 'tipo-percorso': 'SENTIERO' });
  story.plan(pointAt([-250, 560]), 'Casolare');

  story.minute = 30;
  const [inWood, onPath, overFields, onSlope] = [
    story.send(first, wood, '10'),
    story.send(second, path, '11'),
    story.send(drone, fields, ''),
    story.send(dog, slope, '3'),
  ];
  await story.comeBack(overFields, 60, sweepOf(southWest, 5));
  await story.comeBack(onPath, 80, [...trail, ...trail.toReversed().slice(1)]);
  await story.comeBack(onSlope, 110, sweepOf(southEast, 3), { rinvenimenti: 'Uno zaino' }, [
    { name: 'ZAINO', position: positionAt(BACKPACK) },
  ]);
  story.run(placeObject('UPN', pointAt(BACKPACK), { descrizione: 'Zaino trovato da CINO3' }));
  await story.comeBack(inWood, 150, sweepOf(northWest, 10));

  // Two teams share a zone, and one leaves its half unfinished. The DTS has that part searched again.
  story.minute = 165;
  const [south, north] = [story.send(first, scrub, '10'), story.send(second, scrub, '11')];
  const lanes = sweepOf(northEast, 10);
  await story.comeBack(north, 225, lanes.slice(10, 14), {
    efficacia: INCOMPLETE,
    note: 'Rovi: il lato nord non è stato percorso',
  });
  await story.comeBack(south, 240, lanes.slice(0, 10));
  story.minute = 250;
  const unsearched = story.run(
    splitMission(
      scrub,
      lineThrough([
        [0, 285],
        [540, 312],
      ]),
    ),
  );
  story.run(acceptMission(scrub, { note: 'Le tracce coprono la parte sud' }));
  story.run(reopenMission(unsearched, { note: 'Lato nord non percorso' }));

  story.minute = 270;
  const last = story.send(first, slope, '10');
  await story.comeBack(last, 335, [...sweepOf(southEast, 10).slice(0, 4), FOUND], {
    ritrovamento: Object.keys(FINDS)[0],
    efficacia: '',
  });
  story.run(
    placeObject('SALVATAGGIO', pointAt(FOUND), {
      'codice-sanitario': 'INDIA1',
      'numero-salvati': '1',
      distinzione: 'PERSONE',
    }),
  );
  return story.result;
}
