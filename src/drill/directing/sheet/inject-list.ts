// Reads a spreadsheet with one inject in each row.
import { LIMITS } from '../../../base/limits.ts';
import { UnreadableSheet, type Workbook } from '../../../base/spreadsheet/sheet.ts';
import { findTable, looseKey, type TableRow } from '../../../base/spreadsheet/table.ts';
import { formatDuration } from '../../../base/time.ts';
import { formatNumber } from '../../../base/typed-values.ts';
import type { ExpectedStep, Objective, ScriptedInject, Trigger } from '../../../diary/staff.ts';
import type { PlanData } from '../../../plan/types.ts';
import type { Exercise } from '../script.ts';
import { mayMeanMinutes, readDuration, timeOfDayCounter } from './durations.ts';
import { CellProblem, PlanNames, refuseCell, shown } from './names.ts';

export const TITLES = {
  when: ['Tempo', 'Ora', 'Orario', 'Quando', 'Minuto', 'Minuti'],
  from: ['Da', 'Mittente'],
  to: ['A', 'Destinatario', 'Postazione'],
  channel: ['Canale', 'Mezzo'],
  text: ['Messaggio', 'Testo', 'Inject'],
  phase: ['Fase'],
  response: ['Risposta attesa', 'Azione attesa', 'Azioni attese'],
  expects: ['Passi attesi', 'Passo atteso', 'Passi'],
  within: ['Entro', 'Scadenza'],
  objective: ['Obiettivo'],
};
type Column = keyof typeof TITLES;

const DURATION_HINT = 'Scrivi 0:05:00 (ore, minuti e secondi), «5 min» o «90 s»';
const OTHER_TRIGGERS = 'oppure «a mano», «dopo» un passo o «se tarda» un passo.';

export const tooManyInjects = (): string =>
  `Il copione supera il limite di ${formatNumber(LIMITS.injects)} messaggi. Dividilo in più esercitazioni.`;

/** A bare number is minutes, unless its column's title says otherwise, as in "Entro (secondi)". */
function withUnitOf(title: string | undefined, written: string): string {
  const unit = /\((?:in )?(s|sec\.?|secondi|h|ore)\)$/i.exec(title ?? '')?.[1];
  return unit && /^\d+([.,]\d)?$/.test(written) ? `${written} ${unit}` : written;
}

/** Rows are read in order, since each may lean on the phase, the times and the steps of those above. */
class ListReader {
  readonly injects: ScriptedInject[] = [];
  readonly objectives: Objective[] = [];
  readonly problems: string[] = [];
  readonly notes = new Map<string, string>();
  start?: string;

  readonly #names: PlanNames;
  readonly #titles: Partial<Record<Column, string>>;
  readonly #sinceFirst?: (written: string) => number | undefined;
  #phase?: string;

  constructor(plan: PlanData, titles: Partial<Record<Column, string>>) {
    this.#names = new PlanNames(plan);
    this.#titles = titles;
    if (looseKey(titles.when!).startsWith('ora')) this.#sinceFirst = timeOfDayCounter();
  }

  read({ number, cells, overflow }: TableRow<Column>): void {
    const cell = <T>(column: Column, read: (written: string) => T): T | undefined => {
      try {
        if (cells[column].length > LIMITS.fieldCharacters)
          refuseCell(`il testo supera i ${formatNumber(LIMITS.fieldCharacters)} caratteri. Accorcialo.`);
        return read(cells[column]);
      } catch (error) {
        if (!(error instanceof CellProblem)) throw error;
        return void this.problems.push(`Riga ${number}, colonna «${this.#titles[column]}»: ${error.message}`);
      }
    };
    if (overflow)
      return void this.problems.push(
        `Riga ${number}: ${shown(overflow)} sta oltre l'ultima colonna. Dai un titolo alla sua colonna o, se un separatore ha spezzato un testo, metti il testo tra virgolette.`,
      );
    const opens = cell('phase', (written) => this.#enterPhase(written));
    const to = cell('to', (written) => this.#names.role(written).id);
    // Steps are looked up in the addressee's sheet, so a wrong addressee would be reported again for each.
    const trigger = to
      ? cell('when', (written) => this.#trigger(withUnitOf(this.#titles.when, written), to, number))
      : undefined;
    const expects = to ? cell('expects', (written) => this.#expects(written, to)) : undefined;
    this.injects.push({
      id: `messaggio-${this.injects.length + 1}`,
      trigger: trigger ?? { kind: 'hand' },
      from: cell('from', (written) => this.#names.findRole(written)?.id ?? written) ?? '',
      to: to ?? '',
      channel: cell('channel', String) ?? '',
      text:
        cell('text', (written) => written || refuseCell('manca il testo. Scrivilo, o togli la riga.')) ?? '',
      opens,
      expects: expects ?? [],
      response: cell('response', String) || undefined,
      within: cell('within', (written) =>
        written ? this.#deadline(withUnitOf(this.#titles.within, written), number) : undefined,
      ),
      objective: cell('objective', (written) => (written ? this.#objective(written) : undefined)),
    });
  }

  /** The name of the phase, if this row changes it. */
  #enterPhase(written: string): string | undefined {
    const phase = written ? this.#names.phase(written) : undefined;
    if (!phase || phase.id === this.#phase) return undefined;
    this.#phase = phase.id;
    if (this.injects.length > 0) return phase.name;
    this.start = phase.name;
    return undefined;
  }

  #duration(written: string, row: number, hint: string): number {
    const seconds = readDuration(written) ?? refuseCell(`${shown(written)} non è un tempo. ${hint}`);
    if (mayMeanMinutes(written, seconds) && !this.notes.has('hours'))
      this.notes.set(
        'hours',
        `Riga ${row}: ${shown(written)} vale ${formatDuration(seconds)}, come in Excel. Per minuti e secondi scrivi 0:04:30. Per gli orari del giorno intitola la colonna «Ora».`,
      );
    return seconds;
  }

  #deadline(written: string, row: number): number {
    return (
      this.#duration(written, row, `${DURATION_HINT}.`) ||
      refuseCell('nessuno può rispettare una scadenza di zero secondi. Allungala, o svuota la cella.')
    );
  }

  #time(written: string, row: number): number {
    if (!this.#sinceFirst) return this.#duration(written, row, `${DURATION_HINT}, ${OTHER_TRIGGERS}`);
    const seconds =
      this.#sinceFirst(written) ??
      refuseCell(`${shown(written)} non è un orario. Scrivi 9:05, ${OTHER_TRIGGERS}`);
    if (seconds < 0)
      refuseCell(
        `${shown(written)} viene prima del primo orario. Correggilo, o metti questa riga per prima.`,
      );
    if (!this.notes.has('first'))
      this.notes.set('first', `Gli orari si contano dal primo, ${written}, che coincide con «Avvia».`);
    return seconds;
  }

  #trigger(written: string, role: string, row: number): Trigger {
    if (!written) refuseCell(`manca quando va consegnato. Scrivi un tempo, ${OTHER_TRIGGERS}`);
    if (['amano', 'manuale'].includes(looseKey(written))) return { kind: 'hand' };
    const [, delay, word, name] = /^(?:(.{1,30}?) )?(dopo|se tarda) (\D.*|\d+\/.*)$/i.exec(written) ?? [];
    if (!word) return { kind: 'time', at: this.#time(written, row) };
    const { step } = this.#names.step(name!, { role, phase: this.#phase });
    const asking = this.injects.filter(({ expects }) => expects.some((each) => each.step === step));
    if (asking.length === 0)
      refuseCell(`nessuna riga sopra attende ${shown(step)}. Aggiungilo ai loro «Passi attesi».`);
    if (word.toLowerCase() === 'dopo')
      return { kind: 'after', step, delay: delay ? this.#duration(delay, row, `${DURATION_HINT}.`) : 0 };
    if (delay)
      refuseCell(`«se tarda» usa la scadenza della riga che attende il passo. Togli ${shown(delay)}.`);
    if (asking.every(({ within }) => !within))
      refuseCell(`${shown(step)} non ha una scadenza. Riempi «Entro» nella riga che lo attende.`);
    return { kind: 'late', step };
  }

  #expects(written: string, role: string): ExpectedStep[] {
    const steps = written
      .split(/[,;\n]/)
      .filter((each) => each.trim())
      .map((each) => this.#names.step(each.trim(), { role, phase: this.#phase }));
    return [...new Map(steps.map((each) => [each.step, each])).values()];
  }

  #objective(text: string): string {
    const known = this.objectives.find((each) => looseKey(each.text) === looseKey(text));
    if (!known) this.objectives.push({ id: `obiettivo-${this.objectives.length + 1}`, text });
    return (known ?? this.objectives.at(-1)!).id;
  }
}

/** A title above the header names the script, and the lines under it are the briefing. Throws an UnreadableSheet. */
export function readInjectList(
  workbook: Workbook,
  plan: PlanData,
  fileName: string,
): { exercise: Exercise; problems: string[]; notes: string[] } {
  const { titles, rows, preamble, notes } = findTable(workbook, TITLES, ['when', 'to', 'text']);
  if (rows.length === 0)
    throw new UnreadableSheet("Sotto l'intestazione non c'è nessun messaggio. Scrivine uno per riga.");
  if (rows.length > LIMITS.injects) throw new UnreadableSheet(tooManyInjects());
  const [name = fileName, ...rest] = preamble;
  const briefing = rest.join('\n');
  if (Math.max(name.length, briefing.length) > LIMITS.fieldCharacters)
    throw new UnreadableSheet(
      `Il testo sopra l'intestazione supera i ${formatNumber(LIMITS.fieldCharacters)} caratteri. Accorcialo.`,
    );
  const reader = new ListReader(plan, titles);
  for (const row of rows) reader.read(row);
  const { injects, objectives, problems, start } = reader;
  return {
    exercise: { script: { name, briefing, start, injects }, objectives },
    problems,
    notes: [...notes, ...reader.notes.values()],
  };
}
