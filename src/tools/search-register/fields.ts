import type { Field, Form } from '../../plan/types.ts';

/** Procedura TAS, § 1.3.2 c: the code of each kind of team. */
export const TEAM_KINDS: Record<string, string> = {
  SAR: 'Ordinaria, a terra',
  CINO: 'Cinofili',
  SAF: 'Speleo-alpino-fluviale',
  FLU: 'Fluviale',
  SA: 'Soccorso acquatico',
  SMZ: 'Sommozzatori',
  SAPR: 'Droni',
  PORTO: 'Portuali',
  ELI: 'Elicottero',
};

export const MISSION_LETTERS: Record<string, string> = { Zona: 'Z', Percorso: 'L', Punto: 'P' };

/** The values of ENTE_SAR, as the procedure's attribute file lists them. */
export const BODIES = 'VVF FORZE_ORDINE VOLONTARI FORZE_MILITARI CNSAS 118 GUARDIA_COSTIERA ALTRO'.split(' ');

export const [WATER, NIGHT, EFFECTIVE] = ['Acqua', 'Di notte, anche in parte', 'Efficace e completa'];
export const [PRESENT, GONE] = ['Presente', 'Ha lasciato la ricerca'];
export const [ACTIVE, DISSOLVED] = ['Attiva', 'Sciolta'];

const NO_NAMES = 'Non scrivere qui nomi o dati sanitari.';

const text = (id: string, label: string, more?: Partial<Field>): Field => ({
  id,
  label,
  type: 'text',
  ...more,
});
const choice = (id: string, label: string, options: string[], hint?: string): Field =>
  text(id, label, { type: 'choice', options, required: true, hint });

const gps = text('gps', 'GPS', {
  hint: "Il numero dell'apparato, o il cognome dell'operatore (dato personale).",
});
const note = text('note', 'Note', { type: 'long-text', hint: `Perché va battuta di nuovo. ${NO_NAMES}` });

/** What the operator types for each type of record. */
export const FIELDS = {
  search: [
    text('localita', 'Località', { required: true }),
    text('inizio', 'Data di inizio della ricerca', { type: 'date', required: true }),
    text('ultima-missione', 'Ultimo numero di missione già usato', {
      type: 'number',
      section: 'Se la ricerca è cominciata su un altro diario',
      hint: "Scrivi 7 se l'ultima era Z7, L7 o P7.",
    }),
    text('ultima-squadra', 'Ultimo numero di squadra già usato', { type: 'number' }),
  ],
  shift: [
    choice('turno', 'Turno', ['GIORNO', 'NOTTE'], 'Secondo le effemeridi.'),
    text('data', 'Data del turno', { type: 'date', required: true }),
    text('figure', 'Figure al PCA', {
      type: 'long-text',
      hint: 'DTS o ROS, TAS2, operatori.',
      personal: true,
    }),
  ],
  rescuer: [
    text('nome', 'Cognome e nome', { required: true, personal: true }),
    choice('ente', 'Ente', BODIES),
    text('telefono', 'Telefono', { personal: true }),
    text('capacita', 'Qualifica e capacità', { personal: true }),
  ],
  team: [
    choice('sigla', 'Tipo di squadra', Object.keys(TEAM_KINDS)),
    text('materiale', 'Materiale assegnato', { hint: 'GPS, carta, modulistica, radio e canale.' }),
  ],
  mission: [
    choice('tipo', 'Tipo di missione', Object.keys(MISSION_LETTERS)),
    choice('ambiente', 'Ambiente', ['Terra', WATER]),
    text('descrizione', 'Descrizione', {
      hint: `Per un percorso: STRADA, SENTIERO o FIUME_TORRENTE. ${NO_NAMES}`,
    }),
  ],
  sortie: [gps],
  return: [
    choice('luce', 'Quando si è svolta', ['Nelle ore di luce', NIGHT]),
    text('tracce', 'Tracce GPS scaricate', { type: 'number', required: true, hint: 'Quante: 0 se nessuna.' }),
    gps,
    choice(
      'efficacia',
      'Valutazione della battuta',
      [EFFECTIVE, 'Non efficace o incompleta'],
      'In acqua vale il giudizio degli specialisti.',
    ),
    note,
    text('ritrovata', 'Persona ritrovata', { type: 'yes-no', section: 'Riscontri' }),
    text('rinvenimenti', 'Oggetti e segni di passaggio', { type: 'long-text', personal: true }),
    text('approfondire', 'Siti da approfondire con capacità specifiche', { hint: NO_NAMES }),
  ],
  reopening: [{ ...note, required: true }],
} satisfies Record<string, Field[]>;

export type RecordType = keyof typeof FIELDS;

/** What the register works out and writes beside them, so that each entry reads on its own. */
const DERIVED = [
  text('presenza', 'Presenza'),
  text('componenti', 'Componenti'),
  text('nominativi', 'Nominativi', { personal: true }),
  text('responsabile', 'Responsabile'),
  text('ente-sar', 'ENTE_SAR'),
  text('stato-squadra', 'Stato della squadra'),
  text('nomi-tracce', 'Nome delle tracce'),
  text('esito', 'Esito'),
  text('stato', 'Stato della missione'),
  text('numero-battute', 'NUMERO_BATTUTE'),
];

/** The definition that a diary carries: the plan's form, with the register's own fields. */
export function registerDefinition(form: Form): Form {
  const fields = [...Object.values(FIELDS).flat(), ...DERIVED].map(
    ({ id, label, type, options, personal }): [string, Field] => [id, { id, label, type, options, personal }],
  );
  return { ...form, fields: [...new Map(fields).values()] };
}
