import type { Field } from '../../../plan/types.ts';
import { FIELDS } from '../fields.ts';

/** The procedure's object types that are neither missions nor tracks, by the name of their layer. */
export type ObjectType =
  | 'PUA'
  | 'UPN'
  | 'PCA'
  | 'UCL'
  | 'SUPPORTO'
  | 'ABITAZIONE'
  | 'SALVATAGGIO'
  | 'RITROVAMENTO'
  | 'AREA_RICERCA'
  | 'RESTRICTED_AREA';

export type ObjectDefinition = {
  title: string;
  datasheet: number;
  /** Its group of layers in a GIS project. */
  group: string;
  shape: 'Point' | 'Polygon';
  fields: Field[];
};

const fields = (...ids: string[]): Field[] => FIELDS.object.filter(({ id }) => ids.includes(id));
const PLAIN = fields('descrizione');
const SIGHTING = fields('descrizione', 'data-fatto', 'ora-fatto', 'testimonianza');

const point = (title: string, datasheet: number, group: string, own = PLAIN): ObjectDefinition => ({
  title,
  datasheet,
  group,
  shape: 'Point',
  fields: own,
});

/** Procedura TAS, the datasheets and the table of groups and layers. */
export const OBJECT_TYPES: Record<ObjectType, ObjectDefinition> = {
  PUA: point('PUA, punto di ultimo avvistamento', 200, 'PUA', SIGHTING),
  UPN: point('UPN, ultimo punto noto', 201, 'UPN', SIGHTING),
  PCA: point('PCA, posto di comando avanzato', 1, 'PCA'),
  UCL: point('UCL', 6, 'UCL', fields('descrizione', 'comando')),
  SUPPORTO: point('Supporto', 7, 'SUPPORTO', [
    { ...PLAIN[0]!, required: true, hint: 'Dà il nome al punto. Per esempio: piazzola elicottero.' },
  ]),
  ABITAZIONE: point('Abitazione del disperso', 203, 'ABITAZIONE', []),
  SALVATAGGIO: point(
    'Salvataggio (INDIA0-3)',
    2,
    'SALVATAGGI',
    fields('descrizione', 'codice-sanitario', 'numero-salvati', 'distinzione'),
  ),
  RITROVAMENTO: point(
    'Ritrovamento di una vittima (INDIA4)',
    3,
    'RITROVAMENTI',
    fields('descrizione', 'distinzione'),
  ),
  AREA_RICERCA: { ...point('Area di ricerca', 202, 'AREA_RICERCA', fields('raggio')), shape: 'Polygon' },
  RESTRICTED_AREA: { ...point('Area inaccessibile', 217, 'RESTRICTED_AREA'), shape: 'Polygon' },
};
