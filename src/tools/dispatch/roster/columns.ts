import { LIMITS } from '../../../base/limits.ts';
import { UnreadableSheet } from '../../../base/spreadsheet/sheet.ts';
import { parseNumber } from '../../../base/typed-values.ts';

export const TITLES = {
  region: ['Regione', 'Direzione regionale', 'Direzione'],
  command: ['Comando', 'Comando provinciale'],
  module: ['Modulo', 'Sigla modulo', 'Codice modulo'],
  team: ['Squadra', 'Id squadra', 'Sigla squadra'],
  person: ['Persona', 'Nominativo', 'Cognome e nome', 'Nome e cognome'],
  minutes1: ['Minuti', 'Minuti 1', 'Minuti di viaggio'],
  rank: ['Qualifica'],
  skill: ['Abilitazione', 'Abilitazioni'],
  vehicle: ['Mezzo', 'Automezzo'],
  plate: ['Targa'],
  staff: ['Organico', 'Organico in turno'],
  minutes2: ['Minuti 2'],
  minutes3: ['Minuti 3'],
  minutes4: ['Minuti 4'],
} as const;

export type Column = keyof typeof TITLES;

export const REQUIRED: Column[] = ['region', 'command', 'module', 'team', 'person', 'minutes1'];
export const MINUTE_COLUMNS: Column[] = ['minutes1', 'minutes2', 'minutes3', 'minutes4'];

/** Above the header of the made-up roster, so that a saved copy is still known for what it is. */
export const MADE_UP = 'Servizio inventato per esercitazione';

const MOST_MINUTES = 10_000;

const HOURS_IN_A_DAY = 24;

/** "1,200" is refused: it is 1.2 in Italy and 1200 elsewhere. So is "9,30", which is far more likely to be hours. */
export function readMinutes(written: string): number | undefined {
  const text = written.replace(/\s*(?:min(?:uti|\.)?|['’′])$/i, '');
  const minutes = /,\d{3}/.test(text) ? undefined : parseNumber(text);
  if (minutes === undefined || (minutes < HOURS_IN_A_DAY && !Number.isInteger(minutes))) return undefined;
  return minutes >= 0 && minutes <= MOST_MINUTES ? minutes : undefined;
}

export const MINUTES_HINT = 'Scrivi i minuti di viaggio come numero, da 0 a 10.000: 90 per un’ora e mezza.';

export function checkRosterSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw new UnreadableSheet('Il file supera i 50 MB. Copia le righe del servizio in un file nuovo.');
}
