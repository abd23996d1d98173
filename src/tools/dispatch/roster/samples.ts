// The two files that the screen offers: an empty template, and a made-up roster.
import { writeCsv } from '../../../base/spreadsheet/write-csv.ts';
import { looseKey } from '../../../base/spreadsheet/table.ts';
import type { DispatchData } from '../data.ts';
import { MADE_UP, MINUTE_COLUMNS, TITLES, type Column } from './columns.ts';

const titlesOf = (columns: Column[]): string[] => columns.map((column) => TITLES[column][0]);
const USUAL = (Object.keys(TITLES) as Column[]).filter((column) => !MINUTE_COLUMNS.includes(column, 1));

export const templateCsv = (): string =>
  writeCsv([
    [
      'Servizio del giorno: una riga per ogni persona di ogni squadra. Le prime sei colonne sono obbligatorie.',
    ],
    titlesOf(USUAL),
  ]);

const COMMANDS = 4;

/** Lehmer's generator: the same roster every time, so that a class can compare results. */
function dice(): (sides: number) => number {
  let state = 1994;
  return (sides) => (state = (state * 48_271) % 2_147_483_647) % sides;
}

/** Numbers stand for names. Crews, vehicles and times are invented, and some people are on two teams. */
export function madeUpCsv({ modules, example }: DispatchData): string {
  const roll = dice();
  const rows: (string | number | undefined)[][] = [];
  let [people, vehicles] = [1000, 0];
  for (const region of Object.keys(example[0]!.minutes)) {
    const prefix = looseKey(region).slice(0, 4).toUpperCase();
    const commands = Array.from({ length: COMMANDS }, () => ({
      delays: example.map(() => 5 * roll(14)),
      crew: [] as number[],
    }));
    const first = rows.length;
    const before = people;
    for (const { code, counts } of modules) {
      const most = Math.max(...Object.values(counts));
      const size = most > 6 ? 7 : 4;
      const teams = Math.floor((most + roll(6)) / 6);
      for (let number = 1; number <= teams; number++) {
        const at = roll(COMMANDS);
        const { delays, crew } = commands[at]!;
        const shared = crew.length > 0 && roll(5) === 0 ? [crew[roll(crew.length)]!] : [];
        const fresh = Array.from({ length: size - shared.length }, () => ++people);
        crew.push(...fresh);
        const times = example.map(({ minutes }, scene) => {
          const toRegion = minutes[region];
          return toRegion === undefined ? undefined : toRegion + delays[scene]!;
        });
        const id = `${prefix}-${code.replaceAll('.', '-')}-${number}`;
        const plate = `FINTA ${++vehicles}`;
        for (const [place, person] of [...fresh, ...shared].entries()) {
          const rank = place === 0 ? 'Capo squadra' : 'Vigile';
          rows.push([
            region,
            `${region} ${at + 1}`,
            code,
            id,
            person,
            times[0],
            rank,
            '',
            'Automezzo',
            plate,
            0,
            ...times.slice(1),
          ]);
        }
      }
    }
    // Not everybody on shift is in a module.
    for (const row of rows.slice(first)) row[USUAL.indexOf('staff')] = Math.round((people - before) * 1.8);
  }
  const places = example.map(({ struck }, scene) => `«${TITLES[MINUTE_COLUMNS[scene]!][0]}» verso ${struck}`);
  return writeCsv([
    [`${MADE_UP}: persone, mezzi e tempi non sono reali. ${places.join(', ')}.`],
    titlesOf([...USUAL, ...MINUTE_COLUMNS.slice(1, example.length)]),
    ...rows,
  ]);
}
