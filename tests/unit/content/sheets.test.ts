// The expectations restate the official documents. When one fails, check the document before changing it.
import { describe, expect, test } from 'vitest';
import { progressOf } from '../../../src/diary/steps.ts';
import type { Step } from '../../../src/plan/types.ts';
import { dataOf, openDiary } from '../support/diaries.ts';

// Loaded here, so that parsing does not count against the first test's time limit.
const PLANS = { pea: dataOf('pea'), comunale: dataOf('comunale') };

const FEW = 'fino-a-due';
const MANY = 'oltre-due';
const NOT_INVOLVED = 'not involved';

/** One value for both columns of a sheet, or one for each. */
type Columns = string | [few: string, many: string];
const byVariant = (columns: Columns) =>
  [FEW, MANY].map((variant, at) => [variant, typeof columns === 'string' ? columns : columns[at]] as const);

/** The numbered actions of each of the PEA's 56 sheets, in the order printed. */
const SHEETS: Record<string, Record<string, Columns>> = {
  allarme: {
    twr: '1 2 3 4 5', // The fourth is printed as 6.
    'antincendio-am': '1 2 3',
    vvf: '1 2 3 4 5',
    'infermeria-am': '1 2 3',
    ssa: '1 2 3',
    118: NOT_INVOLVED,
    airgest: '1 2 3 4 5 6 7',
    enac: '1 2 3',
    asp: '1 2 3',
    soris: NOT_INVOLVED,
    polaria: [NOT_INVOLVED, '1 2 3 4 5'],
    gdf: [NOT_INVOLVED, '1 2 3 4 5'],
    carabinieri: [NOT_INVOLVED, '1 2 3 4 5'],
    'polizia-municipale': [NOT_INVOLVED, '1 2 3'],
    'guardia-costiera': '1 2 3',
    usmaf: [NOT_INVOLVED, '1 2 3'],
  },
  emergenza: {
    twr: '1 2 3 4 5 6 7 8',
    'antincendio-am': '1 2 3 4 5',
    vvf: '1 2 3 4 5 6 7 8 9',
    'infermeria-am': '1 2 3 4 5',
    ssa: '1 2 3 4 5',
    118: ['', '1 2 3 4'], // The first column is one unnumbered sentence.
    csar: '1',
    airgest: '1 2 3 4 5 6 7 8 9',
    enac: ['1 2 3 4 5 7', '1 2 3 4 5 6 7'],
    asp: '1 2 3 4',
    epe: [NOT_INVOLVED, '1 2 3'],
    soris: [NOT_INVOLVED, '1 2 3 4 5 6'],
    polaria: ['1 2 3 8 9', '1 2 3 4 5 6 7 8 9'],
    gdf: ['1 2 3 6 7', '1 2 3 4 5 6 7'],
    carabinieri: ['1 2 3 8 9', '1 2 3 7 8 9'], // The second column prints 1-3 again as 4-6.
    'polizia-municipale': [NOT_INVOLVED, '1 2 3 4'],
    'guardia-costiera': '1 2 3',
    usmaf: '1 2 3',
    dogane: '1',
  },
  incidente: {
    twr: '1 2 3 4 5 6 7 8 9',
    'antincendio-am': '1 2 3 4',
    vvf: '1 2 3 4 5 6 7 8 9',
    'infermeria-am': '1 2 3 4',
    ssa: ['1 2 3 4 5 7', '1 2 3 4 5 6 7'],
    118: ['1 2 3', '1 2 3 4 5'],
    airgest: ['1 2 3 4 5 6 7 8 10', '1 2 3 4 5 6 7 8 9 10'],
    enac: '1 2 3 4 5 6 7 8 9 10',
    coe: ['1 2 3 4 6 7 8 9 10', '1 2 3 4 5 6 7 8 9 10'],
    vettore: '1 2 3 4 5',
    asp: ['1 3', '1 2 3'],
    epe: [NOT_INVOLVED, '1 2 3'],
    soris: [NOT_INVOLVED, '1 2 3 4 5 6 7'], // Two actions are numbered 5.
    polaria: ['1 2 3 4 5', '1 2 3 4 5 6'],
    gdf: '1 2 3 4 5', // Bullets are counted where there are no numbers.
    carabinieri: '1 2 3 4',
    'polizia-municipale': [NOT_INVOLVED, '1 2'],
    csar: '1',
    'guardia-costiera': '1 2',
    usmaf: '1 2 3 4',
    dogane: '1',
  },
};

const TWR =
  'Vigili del Fuoco; Antincendio AM; S.S.A.; Infermeria AM; Airgest; WOC; APP-Radar; C.S.A.R.; ENAC; Unità Costiera';
const POSTS = 'Carabinieri; Guardia di Finanza; KSM';
const TERRITORY = '113; Questura; Polizia Municipale';
const HOSPITALS = 'Marsala; Trapani';

/** Whom each alerting step lists. An empty column lacks the step. */
const RECIPIENTS: Record<string, Columns> = {
  'allarme/twr/dirama-stato': TWR,
  'allarme/airgest/controlla-catena': ['A.S.P.', 'A.S.P.; Polaria; USMAF'],
  'allarme/polaria/avvisa-presidi': ['', POSTS],
  'allarme/polaria/informa-enti': ['', TERRITORY],
  'allarme/gdf/allerta-comando': ['', 'Comando; 117'],
  'allarme/carabinieri/allerta-comando': ['', 'Comando; 112'],
  'emergenza/twr/dirama-stato': TWR,
  'emergenza/airgest/controlla-catena': ['A.S.P.; Polaria; USMAF', 'A.S.P.; SORIS; Polaria; USMAF'],
  'emergenza/soris/contatta-comuni': ['', 'Trapani; Marsala'],
  'emergenza/polaria/avvisa-presidi': POSTS,
  'emergenza/polaria/informa-enti': ['', TERRITORY],
  'emergenza/gdf/allerta-comando': 'Comando; Dogana; 117',
  'emergenza/carabinieri/allerta-comando': 'Comando; 112',
  'incidente/twr/dirama-stato': TWR,
  'incidente/vvf/indica-zona': 'S.S.A.; Infermeria AM',
  'incidente/118/trasmetti-triage': [HOSPITALS, ''],
  'incidente/118/trasmetti-triage-mto': ['', HOSPITALS],
  'incidente/airgest/controlla-catena': ['A.S.P.; Polaria; USMAF', 'A.S.P.; SORIS; Polaria; USMAF'],
  'incidente/coe/informa-sale': 'Sala Situazione Italia; Sala Crisi ENAC',
  'incidente/soris/contatta-comuni': ['', 'Trapani; Marsala'],
  'incidente/polaria/avvisa-presidi': POSTS,
  'incidente/polaria/informa-enti': ['', TERRITORY],
  'incidente/gdf/allerta-comando': 'Comando; Dogana; 117', // Printed as 112, and as 117 everywhere else.
};

/** The alerting steps that name their one recipient in the text. */
const SINGLE_RECIPIENTS: Record<string, Columns> = {
  'allarme/twr/contatta-guardia-costiera': 'Unità Costiera',
  'allarme/vvf/avvisa-comando': 'Comando Provinciale',
  'allarme/airgest/informa-enac': 'Funzionario ENAC',
  'emergenza/twr/contatta-guardia-costiera': 'Unità Costiera',
  'emergenza/vvf/avvisa-comando': 'Comando Provinciale',
  'emergenza/ssa/contatta-118': '118',
  'emergenza/118/allerta-ospedali': ['', 'ospedali'],
  'emergenza/airgest/informa-enac': 'Funzionario ENAC',
  'emergenza/enac/invia-rapporto': 'Sala Crisi',
  'emergenza/enac/informa-prefettura': 'Prefettura',
  'emergenza/enac/informa-ansv': 'ANSV',
  'emergenza/enac/attiva-soris': ['', '800 40 40 40'],
  'emergenza/asp/attiva-epe': ['', 'E.P.E.'],
  'incidente/twr/contatta-guardia-costiera': 'Unità Costiera',
  'incidente/vvf/avvisa-comando': 'Comando Provinciale',
  'incidente/ssa/contatta-118': ['118', ''],
  'incidente/ssa/attiva-118': ['', '118'],
  'incidente/118/allerta-ospedali': 'ospedali',
  'incidente/airgest/attiva-coe': 'COE',
  'incidente/airgest/informa-enac': 'Funzionario ENAC',
  'incidente/enac/invia-rapporto': 'Sala Crisi',
  'incidente/enac/informa-prefettura': 'Prefettura',
  'incidente/enac/informa-ansv': 'ANSV',
  'incidente/enac/attiva-soris': '800 40 40 40',
  'incidente/asp/attiva-epe': ['', 'E.P.E.'],
  'incidente/carabinieri/allerta-comando': 'Comando',
};

function listOf(plan: keyof typeof PLANS, phase: string, role: string, variant: string | null = null) {
  const list = PLANS[plan].checklists.find(
    (each) => each.phase === phase && each.role === role && each.variant === variant,
  );
  if (!list) throw new Error(`No checklist for ${plan}/${phase}/${role} in ${variant}`);
  return list;
}

function stepOf(plan: keyof typeof PLANS, ref: string, variant: string | null = null) {
  const [phase, role, id] = ref.split('/');
  return listOf(plan, phase, role, variant).steps.find((step) => step.id === id);
}

const rolesIn = (phase: string) =>
  new Set(PLANS.pea.checklists.flatMap((list) => (list.phase === phase ? [list.role] : [])));

/** The numbers that the steps cite, once for each run of steps that share one. */
const numbersOf = (steps: Step[]) =>
  steps
    .flatMap(({ source }) => /^\d+/.exec(source) ?? [])
    .filter((number, at, all) => number !== all[at - 1])
    .join(' ');

const itemsOf = (step?: Step) => step?.parts.filter(({ kind }) => kind === 'item').map(({ text }) => text);
const naming = (names: string) => names.split('; ').map((name) => expect.stringContaining(name));

describe.each(Object.entries(SHEETS))('PEA, %s', (phase, sheets) => {
  test('has a sheet for exactly the roles that the plan gives one', () => {
    expect(rolesIn(phase)).toEqual(new Set(Object.keys(sheets)));
  });

  test.each(Object.entries(sheets))('%s has the actions of each column, in order', (role, columns) => {
    for (const [variant, expected] of byVariant(columns)) {
      const { involved, steps } = listOf('pea', phase, role, variant);
      expect(involved ? numbersOf(steps) : NOT_INVOLVED, variant).toBe(expected);
      expect(steps.length > 0, variant).toBe(involved);
    }
  });
});

describe('PEA, alerts', () => {
  test.each(Object.entries(RECIPIENTS))('%s lists every recipient and no other', (ref, columns) => {
    for (const [variant, names] of byVariant(columns))
      expect(itemsOf(stepOf('pea', ref, variant)), variant).toEqual(names ? naming(names) : undefined);
  });

  test.each(Object.entries(SINGLE_RECIPIENTS))('%s names its recipient', (ref, columns) => {
    for (const [variant, name] of byVariant(columns))
      expect(stepOf('pea', ref, variant)?.text, variant).toEqual(name ? naming(name)[0] : undefined);
  });

  test.each(Object.keys(SHEETS))('in %s, every post involved can be reached from the TWR', (phase) => {
    for (const variant of [FEW, MANY]) {
      const lists = PLANS.pea.checklists.filter(
        (list) => list.phase === phase && list.variant === variant && list.involved,
      );
      const reached = new Set(['twr']);
      // A set's iterator also visits the members added along the way.
      for (const sender of reached)
        for (const { role, steps } of lists)
          if (steps[0].answers?.some((ref) => ref.startsWith(`${phase}/${sender}/`))) reached.add(role);
      expect(reached, variant).toEqual(new Set(lists.map(({ role }) => role)));
    }
  });
});

describe('PEA, from one or two occupants to more', () => {
  test.each([
    ['allarme', 'airgest', '3'],
    ['emergenza', '118', '1 2 3 4'],
    ['emergenza', 'airgest', '3'],
    ['emergenza', 'enac', '6'],
    ['emergenza', 'asp', '2'],
    ['emergenza', 'polaria', '3 4 5 6 7'],
    ['emergenza', 'gdf', '4 5'],
    ['emergenza', 'carabinieri', '7'],
    ['emergenza', 'usmaf', '3'],
    ['incidente', 'ssa', '2 4 5 6'],
    ['incidente', '118', '1 2 3 4 5'],
    ['incidente', 'airgest', '3 9'],
    ['incidente', 'coe', '5'],
    ['incidente', 'asp', '2'],
    ['incidente', 'polaria', '3 5 6'],
    ['incidente', 'gdf', '5'],
    ['incidente', 'carabinieri', '4'],
  ])('in %s, %s has actions %s still to do after finishing the first column', (phase, role, expected) => {
    const diary = openDiary({ role, phase, variant: FEW });
    for (const { id } of listOf('pea', phase, role, FEW).steps) diary.tick(id);
    diary.move(phase, MANY);
    const { steps } = listOf('pea', phase, role, MANY);
    expect(numbersOf(steps.filter((step) => progressOf(diary.state, phase, step).status === 'open'))).toBe(
      expected,
    );
  });

  test('in emergenza, the A.S.P. alerts its structure again, now to deploy its crisis response', () => {
    const diary = openDiary({ role: 'asp', phase: 'emergenza', variant: FEW });
    diary.tick('allerta-struttura');
    diary.move('emergenza', MANY);
    const step = stepOf('pea', 'emergenza/asp/allerta-struttura', MANY)!;
    expect(progressOf(diary.state, 'emergenza', step).status).toBe('open');
  });
});

describe('PEA, medical urgency', () => {
  const phase = 'urgenza-medica';

  test('involves the TWR and those it informs, except the WOC, which has no sheet in any phase', () => {
    expect(rolesIn(phase)).toEqual(new Set(['twr', 'infermeria-am', 'ssa', 'airgest', 'usmaf']));
    expect(itemsOf(stepOf('pea', `${phase}/twr/dirama-stato`))).toEqual(
      naming('Infermeria AM; WOC; S.S.A.; Airgest; USMAF'),
    );
  });

  test.each([
    ['twr', '1 4 5'],
    ['ssa', '1 2'],
    ['infermeria-am', '1 3 2'], // The S.S.A.'s request, in 2, ends the wait that 3 orders.
    ['airgest', '1'],
    ['usmaf', '1'],
  ])('%s takes part in actions %s', (role, expected) => {
    expect(numbersOf(listOf('pea', phase, role).steps)).toBe(expected);
  });
});

describe('Municipal scheme', () => {
  const LEVELS = ['livello-1', 'livello-2', 'livello-3'];

  test.each([
    ['roc', [1, 6, 9]],
    ['roe', [5, 10, 10]],
    ['rec', [2, 5, 8]],
  ])('%s has %j duties, and says that the split is editorial', (role, counts) => {
    const lists = LEVELS.map((level) => listOf('comunale', level, role));
    expect(lists.map(({ steps }) => steps.length)).toEqual(counts);
    for (const { asides } of lists) expect(asides.map(({ kind }) => kind)).toContain('reading');
  });

  test('at level 3 the ROC contacts five bodies, and the Re.C. all but the ASL', () => {
    const four = 'Vigili del Fuoco; Prefettura; Pubblica Sicurezza; 118';
    expect(itemsOf(stepOf('comunale', 'livello-3/roc/comunica-enti'))).toEqual(naming(`${four}; ASL`));
    expect(itemsOf(stepOf('comunale', 'livello-3/rec/informa-enti'))).toEqual(naming(four));
  });

  test.each(LEVELS)('at %s the Re.C. sends the sheets to the ROC and the ROE', (level) => {
    expect(itemsOf(stepOf('comunale', `${level}/rec/trasmetti-schede`))).toEqual(naming('ROC; ROE'));
  });
});
