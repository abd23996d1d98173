import { writeCsv } from '../../../src/base/spreadsheet/write-csv.ts';
import type { Request } from '../../../src/tools/dispatch/choice/types.ts';
import {
  defaultChoices,
  newScenario,
  requestOf,
  type Choices,
  type Scenario,
} from '../../../src/tools/dispatch/choices.ts';
import { dispatchDataOf } from '../../../src/tools/dispatch/data.ts';
import { readRoster } from '../../../src/tools/dispatch/roster/read.ts';
import type { Roster } from '../../../src/tools/dispatch/roster/types.ts';
import { dataOf } from '../support/diaries.ts';

export const data = dispatchDataOf(dataOf('bottone-rosso').tools)!;

export const HEADER = ['Regione', 'Comando', 'Modulo', 'Squadra', 'Persona', 'Minuti'];
export type Rows = (string | number | undefined)[][];

export const rosterOfText = (text: string) => readRoster(new TextEncoder().encode(text), data);
export const rosterOf = (rows: Rows, more: string[] = []) =>
  rosterOfText(writeCsv([[...HEADER, ...more], ...rows]));

export const scenarioOf = (more: Partial<Scenario> = {}): Scenario => ({
  ...newScenario(1),
  level: 'livello-2',
  struck: ['Piemonte'],
  ...more,
});

export function requestFor(roster: Roster, scenarios: Scenario[], more: Partial<Choices> = {}): Request {
  const request = requestOf(data, roster, { ...defaultChoices(data), scenarios, ...more });
  if ('problems' in request) throw new Error(request.problems.join(' '));
  return request;
}

/**
 * A national roster of exactly `rows` rows, header included. The teams of a Comando share its travel time,
 * so ties abound, and `shared` of the places go to somebody who is already on one of its teams.
 */
export function largeRoster(rows: number, { seed = 1, shared = 0.15, staff = 0 } = {}): Rows {
  let state = seed;
  const roll = (sides: number) => (state = (state * 48_271) % 2_147_483_647) % sides;
  const commands = data.regions.flatMap(({ name }, at) =>
    Array.from({ length: 5 }, (_, number) => ({
      region: name,
      name: `${name} ${number + 1}`,
      minutes: 60 + 35 * at + 5 * roll(12),
      people: [] as number[],
    })),
  );
  const modules = data.modules.flatMap(({ code, counts }) => Array<string>(counts['livello-4']).fill(code));
  const table: Rows = [[...HEADER, 'Qualifica', 'Abilitazione', 'Mezzo', 'Targa', 'Organico']];
  for (let team = 1, people = 0; table.length < rows; team++) {
    const { region, name, minutes, people: known } = commands[roll(commands.length)];
    const module = modules[roll(modules.length)];
    const crew = new Set<number>();
    for (const size = 3 + roll(6); crew.size < size;)
      crew.add(known.length > 0 && roll(100) < 100 * shared ? known[roll(known.length)] : ++people);
    known.push(...crew);
    for (const person of crew)
      table.push([
        region,
        name,
        module,
        `S${team}`,
        `Nominativo ${person}`,
        minutes,
        'Vigile esperto',
        'Autista',
        'APS',
        `VF ${team}`,
        staff || undefined,
      ]);
  }
  return table.slice(0, rows);
}
