/** The ids of the contact sheet's fields that the tool fills in or counts. The plan words them, and may add others. */
export const FIELD = {
  date: 'data',
  time: 'ora',
  language: 'lingua',
  category: 'macrocategoria',
  event: 'evento',
  improper: 'impropria',
  special: 'particolare',
  force: 'forza-di-polizia',
  criterion: 'criterio',
  recipient: 'destinatario',
  seat: 'sede',
  copies: 'per-conoscenza',
  priority: 'priorita',
  closure: 'chiusura',
  departs: 'deroga',
  expected: 'previsto',
  reason: 'motivo',
  seconds: 'durata',
} as const;

/** Together they say what kind of call it is. */
export const CLASS_FIELDS: string[] = [FIELD.category, FIELD.event, FIELD.improper, FIELD.special];

export const YES = 'Sì';

/** Reads one field of a sheet, saved or being typed. */
export type Values = (field: string) => string;
