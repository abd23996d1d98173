import { formatDate, formatTime, formatZone } from '../../base/time.ts';
import type { Row } from '../types.ts';

export const COLUMNS = {
  type: 'Tipo',
  date: 'Data',
  time: 'Ora',
  zone: 'Fuso',
  post: 'Postazione',
  to: 'Destinatario',
  status: 'Esito',
  text: 'Testo',
  seconds: 'Secondi',
  notes: 'Note',
  operator: 'Operatore',
  seq: 'Voce n.',
  recorded: 'Registrata (orologio del dispositivo)',
  due: 'Scadenza',
  doubts: 'Incerto perché',
};

export type Line = Partial<Record<keyof typeof COLUMNS, string | number>>;

export const whenFields = (row: Row | undefined): Line =>
  row ? { date: formatDate(row), time: formatTime(row), zone: formatZone(row) } : {};
