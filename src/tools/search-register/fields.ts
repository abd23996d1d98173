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

export const WATER = 'Acqua';
export const [DAYLIGHT, NIGHT] = ['Nelle ore di luce', 'Di notte, anche in parte'];
export const [EFFECTIVE, INCOMPLETE] = ['Efficace e completa', 'Non efficace o incompleta'];
export const FINDS = {
  'SALVATAGGIO: persona viva (INDIA0-3)': 'SALVATAGGIO',
  'RITROVAMENTO: vittima (INDIA4)': 'RITROVAMENTO',
} as const;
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
  hint: "Il numero dell'apparato, o il cognome dell'operatore (dato personale). Se sono più di uno: 10, 11.",
});
const note = text('note', 'Note', { type: 'long-text', hint: `Perché va battuta di nuovo. ${NO_NAMES}` });

const description = text('descrizione', 'Descrizione', { hint: NO_NAMES });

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
  sector: [text('settore', 'Nome del settore', { required: true, hint: 'Per esempio: Nord.' })],
  team: [
    choice('sigla', 'Tipo di squadra', Object.keys(TEAM_KINDS)),
    text('materiale', 'Materiale assegnato', { hint: 'GPS, carta, modulistica, radio e canale.' }),
  ],
  mission: [
    choice('tipo', 'Tipo di missione', Object.keys(MISSION_LETTERS)),
    choice('ambiente', 'Ambiente', ['Terra', WATER]),
    text('tipo-percorso', 'Tipo di percorso', {
      type: 'choice',
      options: ['STRADA', 'SENTIERO', 'FIUME_TORRENTE'],
      hint: 'Solo per un percorso (DESCRIZIONE_L).',
    }),
    description,
  ],
  sortie: [gps],
  return: [
    text('ritrovamento', 'Hanno trovato la persona?', { type: 'choice', options: Object.keys(FINDS) }),
    choice('luce', 'Quando si è svolta', [DAYLIGHT, NIGHT]),
    text('tracce', 'Tracce GPS scaricate', { type: 'number', required: true, hint: 'Quante: 0 se nessuna.' }),
    gps,
    choice(
      'efficacia',
      'Valutazione della battuta',
      [EFFECTIVE, INCOMPLETE],
      'In acqua vale il giudizio degli specialisti.',
    ),
    note,
    text('rinvenimenti', 'Oggetti e segni di passaggio', {
      type: 'long-text',
      personal: true,
      section: 'Riscontri',
    }),
    text('approfondire', 'Siti da approfondire con capacità specifiche', { hint: NO_NAMES }),
  ],
  reopening: [{ ...note, required: true }],
  acceptance: [{ ...note, hint: `Perché il DTS la considera battuta. ${NO_NAMES}`, required: true }],
  /** Each type of object on the map has some of these. */
  object: [
    description,
    text('data-fatto', 'Data in cui la persona era lì', { type: 'date' }),
    text('ora-fatto', 'Ora in cui la persona era lì', { type: 'time' }),
    text('testimonianza', "Chi l'ha vista, o che cosa è stato trovato", {
      type: 'long-text',
      personal: true,
    }),
    text('comando', 'Comando', { hint: 'Distingue un UCL dagli altri: UCL_VITERBO.' }),
    text('raggio', 'Raggio', { type: 'number', unit: 'm', required: true, hint: 'Lo decide il DTS.' }),
    {
      ...choice('codice-sanitario', 'CODICE_SANITARIO', ['INDIA0', 'INDIA1', 'INDIA2', 'INDIA3']),
      personal: true,
    },
    text('numero-salvati', 'NUMERO_SALVATI', { type: 'number', required: true }),
    choice('distinzione', 'DISTINZIONE', ['PERSONE', 'ANIMALI']),
  ],
  track: [gps],
} satisfies Record<string, Field[]>;

export type RecordType = keyof typeof FIELDS;

/** The fields of a mission whose `tipo` is Zona, Percorso or Punto. */
export const missionFields = (kind: string | undefined): Field[] =>
  FIELDS.mission.filter(({ id }) => id !== 'tipo-percorso' || kind === 'Percorso');

/** A team that found the person need not say how the rest of its search went. */
export const returnFields = (hasFound: boolean): Field[] =>
  FIELDS.return.map((field) =>
    hasFound && ['luce', 'efficacia'].includes(field.id) ? { ...field, required: false } : field,
  );

/** What the register works out and writes beside them, so that each entry reads on its own. */
const DERIVED = [
  text('presenza', 'Presenza'),
  text('componenti', 'Componenti'),
  text('nominativi', 'Nominativi', { personal: true }),
  text('responsabile', 'Responsabile'),
  text('ente-sar', 'ENTE_SAR'),
  text('stato-squadra', 'Stato della squadra'),
  text('nomi-tracce', 'Nome delle tracce'),
  text('rinomina', 'Da rinominare'),
  text('file', 'File'),
  text('percorso-traccia', 'Traccia'),
  text('posizione', 'Sulla mappa'),
  text('resto', 'Ciò che resta'),
  // Format version 1 asked this in place of `ritrovamento`.
  text('ritrovata', 'Persona ritrovata', { type: 'yes-no' }),
  text('esito', 'Esito'),
  text('stato', 'Stato della missione'),
  text('numero-battute', 'NUMERO_BATTUTE'),
];

/** The definition that a diary carries: the plan's form, with the register's own fields. */
export function registerDefinition(form: Form): Form {
  const fields = [...Object.values(FIELDS).flat(), ...DERIVED].map(
    ({ id, label, type, options, personal, unit }): [string, Field] => [
      id,
      { id, label, type, options, personal, unit },
    ],
  );
  return { ...form, fields: [...new Map(fields).values()] };
}
