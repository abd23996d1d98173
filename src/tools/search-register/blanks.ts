import type { Blank } from '../../forms/blocks.ts';
import type { Field } from '../../plan/types.ts';
import { FIELDS } from './fields.ts';
import { PERSONAL_COLUMNS, TABLES } from './print.ts';

const RETURNING: Field = { id: 'squadra', label: 'Squadra, missione e ora del rientro', type: 'text' };

export function registerBlanks(): Blank[] {
  const tables = Object.values(TABLES).map(({ title, columns }) => ({
    title,
    columns: columns.map((label) => ({
      label,
      personal: PERSONAL_COLUMNS.includes(label),
      narrow: label.startsWith('N°'),
    })),
    total: false,
  }));
  return [...tables, { title: 'Rientro di una squadra', fields: [RETURNING, ...FIELDS.return] }];
}
