// Passages that are easy to restate wrongly. When one fails, check the document before changing it.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Step } from '../../../src/plan/types.ts';
import { loadPlans } from '../../../src/tools/load-plans.ts';

const PLANS = loadPlans();
const planOf = (id: string) => PLANS.find((plan) => plan.id === id)!;

function stepsOf(sheet: string): Step[] {
  const [plan, phase, role] = sheet.split('/');
  return planOf(plan!).sheets.find((each) => each.phase === phase && each.role === role)!.steps;
}

function stepOf(ref: string): Step {
  const step = stepsOf(ref).find(({ id }) => id === ref.split('/')[3]);
  if (!step) throw new Error(`No step ${ref}`);
  return step;
}

const partsOf = (ref: string, kind: string): string =>
  stepOf(ref)
    .parts.flatMap((part) => (part.kind === kind ? [part.text] : []))
    .join(' ');

test('the call to USMAF in a medical urgency is always due', () => {
  const { conditional, text } = stepOf('pea/urgenza-medica/ssa/avvisa-usmaf');
  expect(conditional).toBeFalsy();
  expect(text).toMatch(/^Avvisa l'USMAF/);
});

test.each([
  ['pea/emergenza/polaria/apri-varco', /n\. 9.*24:00 alle 07:00, soltanto il n\. 10/],
  ['pea/incidente/polaria/apri-varco', /n\. 9.*24:00 alle 07:00, soltanto il n\. 10/],
  ['pea/emergenza/gdf/apri-varco', /07:00 alle 24:00.*n\. 10/],
  ['pea/incidente/gdf/apri-varco', /07:00 alle 24:00.*n\. 10/],
  ['pea/emergenza/vvf/invia-mezzi', /raccordi "F" e "G"/],
  ['pea/incidente/airgest/trasporta-bianchi-verdi', /bianchi o verdi.*aerostazione/],
  ['pea/emergenza/twr/traffico-oltre-50-miglia', /oltre 50 miglia.*autorizza/],
  ['pea/emergenza/twr/traffico-entro-50-miglia', /entro 50 miglia.*ferma decolli, atterraggi e rullaggi/],
  ['pea/emergenza/twr/traffico-in-apron', /Apron.*blocca il rullaggio/],
  ['pea/incidente/twr/attiva-piano-prefettura', /fuori dal perimetro.*piano della Prefettura/],
  ['pea/incidente/twr/allerta-sar-marittimo', /in mare.*S\.A\.R\. marittimo/],
  ['pea/incidente/vvf/avvisa-gestore-declassamento', /subito il Gestore.*declassamento/],
  ['nue112/chiamata/operatore/non-accertabile', /: scegli il PSAP 2/],
  ['sar/cambio-turno/ros/redigi-relazione', /STAT-RI WEB/],
  ['sar/ricerca/dts/passa-direzione', /direzione.*forze di Polizia/],
  ['sar/ricerca/sala-operativa/registra-passaggio-direzione', /direzione.*forze di Polizia/],
])('%s says it in the step itself', (ref, words) => {
  expect(stepOf(ref).text).toMatch(words);
});

test.each([
  ['pea/incidente/antincendio-am/invia-mezzi', /subito se il personale è già "in linea"/],
  ['pea/incidente/twr/sospendi-traffico', /eccezione.*soccorso/],
  ['pea/incidente/vvf/segnala-arrivo', /pista operativa.*visibilità.*superficie ottimali/],
])('%s keeps its conditions', (ref, words) => {
  expect(partsOf(ref, 'detail')).toMatch(words);
});

test.each([
  'pea/emergenza/vvf/dichiara-fine',
  'pea/incidente/vvf/segnala-arrivo',
  'nue112/chiamata/operatore/priorita',
  'sar/ricerca/dts/passa-direzione',
])('%s marks what the editor added', (ref) => {
  expect(partsOf(ref, 'reading')).not.toBe('');
});

test('the chapter on gates marks the disputed rule for gate 9', () => {
  const chapter = readFileSync('content/pea/chapters/mappe.mdx', 'utf8');
  expect(chapter).toMatch(/<Reading>[^<]*n\. 9 "sempre operativo"/);
});

test.each(['asp', 'polaria', 'usmaf'])('in an alarm, %s copies data that the TWR sends', (role) => {
  expect(JSON.stringify(stepOf(`pea/allarme/${role}/trascrivi-dati`).answers)).toMatch(/twr.*trasmetti-dati/);
});

test.each(['indica-forza', 'copia-altri-psap', 'copia-altra-forza', 'priorita'])(
  'a 112 call is transferred after %s',
  (id) => {
    const ids = stepsOf('nue112/chiamata/operatore').map((step) => step.id);
    expect(ids.slice(0, ids.indexOf('trasferisci'))).toContain(id);
  },
);

test('dogs are not taught as a ground team', () => {
  const { cards } = planOf('sar').decks.find(({ id }) => id === 'componenti')!;
  expect(cards.find(({ value }) => value === 'Cinofili')!.key).not.toMatch(/terra/);
});

describe('the Re.C.', () => {
  test.each([1, 2, 3])('has an operational sheet at level %i', (level) => {
    expect(stepOf(`comunale/livello-${level}/rec/raccogli-informazioni`).forms).toEqual(['scheda-operativa']);
  });

  test.each([2, 3])('counts operators and evacuees at level %i', (level) => {
    const { forms } = stepOf(`comunale/livello-${level}/rec/resta-informato`);
    const { fields } = planOf('comunale').forms.find(({ id }) => forms?.includes(id))!;
    expect(fields.filter(({ type }) => type === 'number').map(({ id }) => id)).toEqual(['operativi', 'evacuati']);
  });
});
