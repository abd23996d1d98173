// Gathers a roster's rows, one for each person in each team, into teams.
import { remembered } from '../../../base/remembered.ts';
import { UnreadableSheet } from '../../../base/spreadsheet/sheet.ts';
import { looseKey, type TableRow } from '../../../base/spreadsheet/table.ts';
import { parseNumber } from '../../../base/typed-values.ts';
import { moduleNamed, regionNamed, type DispatchData } from '../data.ts';
import { MINUTE_COLUMNS, MINUTES_HINT, readMinutes, REQUIRED, TITLES, type Column } from './columns.ts';
import type { Roster, Team } from './types.ts';

type Row = TableRow<Column>;
type Gathered = { team: Team; row: number; commands: Map<string, string>; memberKeys: Set<string> };

const LONGEST_CELL = 200;
/** A day's roster also has modules that this plan's table does not call for. */
const CODE = /^[a-z]{2}(\.[a-z0-9-]+)+$/i;
/** What a failed formula leaves, such as #N/D, #RIF! or #NOME?. Read as a name, it would make one person of many. */
const FORMULA_ERROR = /^#(N\/[AD]|[A-Z][A-Z/_0]+[!?])$/i;
const FILLED = REQUIRED.filter((column) => column !== 'minutes1');
const COLUMNS = Object.keys(TITLES) as Column[];

const oneLine = (text: string): string => text.replace(/\s+/g, ' ');
/** Punctuation stays, since "1-11" and "11-1" are two teams. */
const teamKey = (id: string): string => id.replace(/\s+/g, '').toLowerCase();
/** "Rossi Mario" and "MARIO ROSSI" are one person. An id with digits keeps its order and its groups. */
function personKey(name: string): string {
  const plain = name
    .normalize('NFKD')
    .replace(/[\p{M}'’`]/gu, '')
    .toLowerCase();
  const words = plain.match(/\p{L}+|\p{N}+/gu) ?? [plain];
  if (/\d\p{L}/u.test(plain)) return words.join(' ');
  const [numbers, letters] = [true, false].map((wanted) =>
    words.filter((word) => /\d/.test(word) === wanted),
  );
  return [...letters!.sort(), ...numbers!].join(' ');
}

const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export class RosterBuilder {
  readonly #data: DispatchData;
  readonly #regionOf: (written: string) => string | undefined;
  readonly #moduleOf: (written: string) => string | undefined;
  readonly #minutesOf = remembered(readMinutes);
  readonly #commandKey = remembered(looseKey);
  readonly #teams = new Map<string, Gathered>();
  readonly #declaredStaff = new Map<string, { staff: number; row: number }>();
  readonly #peopleByRegion = new Map<string, Set<string>>();
  readonly #firstSeen = new Map<string, { place: string; row: number }>();
  /** The first of each kind, and how many more rows are like it. */
  readonly #notes = new Map<string, { text: string; more: number }>();

  constructor(data: DispatchData) {
    this.#data = data;
    this.#regionOf = remembered((written) => regionNamed(data.regions, written));
    this.#moduleOf = remembered((written) => moduleNamed(data.modules, written));
  }

  /** Returns what is wrong with the row and how to fix it, if anything is. */
  add(row: Row): string | undefined {
    const { cells } = row;
    if (row.overflow)
      return `«${row.overflow.slice(0, 40)}» è oltre l'ultima colonna. Controlla che le celle non siano spostate.`;
    const empty = FILLED.find((column) => !cells[column]);
    if (empty)
      return `manca «${TITLES[empty][0]}». Compila la cella, o togli la riga se non è di una persona.`;
    const failed = FILLED.find((column) => FORMULA_ERROR.test(cells[column]));
    if (failed)
      return `in «${TITLES[failed][0]}», «${cells[failed]}» è l'errore di una formula. Correggila, o scrivi il valore.`;
    const long = COLUMNS.find((column) => cells[column].length > LONGEST_CELL);
    if (long) return `«${TITLES[long][0]}» supera i ${LONGEST_CELL} caratteri. Accorcia la cella.`;
    const region = this.#regionOf(cells.region);
    if (!region)
      return `«${cells.region}» non è una regione. Scrivi una fra: ${this.#data.regions.map(({ name }) => name).join(', ')}.`;
    if (/\se\s/i.test(cells.region))
      this.#note(
        'two-regions',
        row.number,
        `«${cells.region}» conta tutta come ${region}, anche se è colpita l'altra regione. Per distinguerle, scrivi su ogni riga la sua.`,
      );
    const module = this.#moduleOf(cells.module) ?? this.#otherModule(row);
    if (!module)
      return `«${cells.module}» non è la sigla di un modulo. Scrivila per intero, come ${this.#data.modules[0]?.code}.`;

    const gathered = this.#teamOf(row, region, module);
    const { team } = gathered;
    if (team.region !== region || team.module !== module)
      return `la squadra «${team.id}» alla riga ${gathered.row} è ${team.module}, ${team.region}. Correggi modulo e regione o, se è un'altra squadra, dalle un'altra sigla.`;
    const problem = this.#addMinutes(gathered, row) ?? this.#addStaff(region, row);
    if (!problem) this.#addMember(gathered, row);
    return problem;
  }

  finish(): Omit<Roster, 'madeUp'> {
    const gathered = [...this.#teams.values()];
    const untimed = gathered.find(({ team }) => team.minutes[0] === undefined);
    if (untimed)
      throw new UnreadableSheet(
        `Riga ${untimed.row}: mancano i «Minuti» della squadra «${untimed.team.id}». ${MINUTES_HINT}`,
      );
    for (const { team, commands } of gathered) {
      team.command = [...commands.values()].sort().join(', ');
      team.members.sort((a, b) => byText(a.key, b.key));
      team.vehicles.sort((a, b) => byText(a.type + a.plate, b.type + b.plate));
    }
    const staff = new Map<string, number>();
    for (const [region, { size }] of [...this.#peopleByRegion].sort(([a], [b]) => byText(a, b))) {
      const declared = this.#declaredStaff.get(region);
      staff.set(region, declared?.staff ?? size);
      if (declared && declared.staff < size)
        this.#note(
          region,
          declared.row,
          `l'organico di ${region} è ${declared.staff}, ma le persone elencate sono ${size}. La quota si calcola su ${declared.staff}.`,
        );
    }
    const teams = gathered.map(({ team }) => team).sort((a, b) => byText(a.key, b.key));
    return {
      teams,
      staff,
      people: this.#firstSeen.size,
      minuteColumns: [...MINUTE_COLUMNS.keys()].filter((at) =>
        teams.some(({ minutes }) => minutes[at] !== undefined),
      ),
      notes: [...this.#notes.values()].map(({ text, more }) =>
        more > 0 ? `${text} Altre righe così: ${more}.` : text,
      ),
    };
  }

  #note(kind: string, row: number, text: string): void {
    const first = this.#notes.get(kind);
    if (first) first.more += 1;
    else if (this.#notes.size < 30) this.#notes.set(kind, { text: `Riga ${row}: ${text}`, more: 0 });
  }

  #otherModule({ cells, number }: Row): string | undefined {
    if (!CODE.test(cells.module)) return undefined;
    const code = cells.module.toUpperCase();
    this.#note(
      code,
      number,
      `il modulo ${code} non è nella tabella dei contingenti, e le sue squadre non partono. Se la sigla è sbagliata, correggila.`,
    );
    return code;
  }

  #teamOf({ cells, number }: Row, region: string, module: string): Gathered {
    const key = teamKey(cells.team);
    let gathered = this.#teams.get(key);
    if (!gathered) {
      const team: Team = {
        key,
        id: oneLine(cells.team),
        module,
        region,
        command: '',
        minutes: [],
        members: [],
        vehicles: [],
      };
      this.#teams.set(key, (gathered = { team, row: number, commands: new Map(), memberKeys: new Set() }));
    }
    return gathered;
  }

  #addMinutes({ team }: Gathered, { cells }: Row): string | undefined {
    for (const [at, column] of MINUTE_COLUMNS.entries()) {
      if (!cells[column]) continue;
      const minutes = this.#minutesOf(cells[column]);
      if (minutes === undefined)
        return `in «${TITLES[column][0]}», «${cells[column]}» non si legge. ${MINUTES_HINT}`;
      if ((team.minutes[at] ??= minutes) !== minutes)
        return `in «${TITLES[column][0]}» la squadra «${team.id}» ha ${cells[column]}, ma più sopra ${team.minutes[at]}. Scrivi un solo tempo per squadra o, se è un'altra squadra, dalle un'altra sigla.`;
    }
    return undefined;
  }

  #addStaff(region: string, { cells, number }: Row): string | undefined {
    if (!cells.staff) return undefined;
    const staff = /,\d{3}/.test(cells.staff) ? undefined : parseNumber(cells.staff);
    if (staff === undefined || !Number.isInteger(staff) || staff < 0)
      return `in «Organico», «${cells.staff}» non si legge. Scrivi quante persone ha in turno la regione, come 240.`;
    const first = this.#declaredStaff.get(region);
    if (!first) this.#declaredStaff.set(region, { staff, row: number });
    if (!first || first.staff === staff) return undefined;
    return `l'organico di ${region} è ${staff}, ma alla riga ${first.row} è ${first.staff}. Scrivi un solo valore, quello dell'intera regione.`;
  }

  #addMember({ team, commands, memberKeys }: Gathered, { cells, number }: Row): void {
    const command = this.#commandKey(cells.command);
    if (!commands.has(command)) commands.set(command, oneLine(cells.command));
    if (commands.size > 1)
      this.#note(
        'commands',
        number,
        `la squadra «${team.id}» ha persone di più Comandi, e conta come una sola. Se sono squadre diverse, dai a ciascuna la sua sigla.`,
      );

    const [type, plate] = [oneLine(cells.vehicle), oneLine(cells.plate)];
    if ((type || plate) && !team.vehicles.some((each) => each.type === type && each.plate === plate))
      team.vehicles.push({ type, plate });

    const key = personKey(cells.person);
    if (memberKeys.has(key))
      return this.#note(
        'repeated',
        number,
        `«${cells.person}» è già nella squadra «${team.id}», e conta una volta. Se sono due persone, aggiungi la matricola al nome.`,
      );
    memberKeys.add(key);
    team.members.push({
      key,
      name: oneLine(cells.person),
      rank: oneLine(cells.rank),
      skill: oneLine(cells.skill),
    });

    const place = team.region + command;
    const first = this.#firstSeen.get(key);
    if (!first) this.#firstSeen.set(key, { place, row: number });
    else if (first.place !== place)
      this.#note(
        'namesake',
        number,
        `«${cells.person}» è anche in un altro Comando, alla riga ${first.row}. Lo stesso nome conta come una sola persona: agli omonimi aggiungi la matricola.`,
      );
    if (!this.#peopleByRegion.has(team.region)) this.#peopleByRegion.set(team.region, new Set());
    this.#peopleByRegion.get(team.region)!.add(key);
  }
}
