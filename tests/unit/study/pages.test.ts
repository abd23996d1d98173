import { describe, expect, test } from 'vitest';
import { checklistsOf, variantsOf } from '../../../src/plan/checklists.ts';
import { loadPlans } from '../../../src/tools/load-plans.ts';
import { parseRef } from '../../../src/plan/refs.ts';
import { layOutChain } from '../../../src/study/chain-layout.ts';
import { chainOf, phasesWithChain } from '../../../src/study/chain.ts';
import { compareWithPrevious, involvementOf, onlyIn } from '../../../src/study/duties.ts';
import { flagsOf } from '../../../src/study/reading-notes.ts';
import { glossaryEntries } from '../../../src/study/glossary.ts';
import { madeUpPlan } from './support.ts';

const plans = loadPlans();
const pea = plans.find(({ id }) => id === 'pea')!;

describe('the alert chain', () => {
  test('draws every link once, inside the picture, in every plan, phase and variant', () => {
    for (const plan of plans) {
      for (const { id: phase } of phasesWithChain(plan)) {
        for (const variant of variantsOf(plan, phase)) {
          const linked = checklistsOf(plan)
            .filter((list) => list.phase === phase && list.variant === variant)
            .flatMap(({ role, steps }) =>
              steps.flatMap(({ answers = [] }) => answers.map((ref) => [parseRef(ref).role, role])),
            )
            .filter(([from, to]) => from !== to);
          const chain = chainOf(plan, phase, variant);
          const drawn = [
            ...chain.nodes.flatMap(({ parent, role }) => (parent ? [`${parent},${role}`] : [])),
            ...chain.others.map(({ from, to }) => `${from},${to}`),
          ];
          expect(drawn.sort()).toEqual([...new Set(linked.map(String))].sort());
          const { boxes, arrows, width } = layOutChain(chain);
          expect(arrows).toHaveLength(drawn.length);
          expect(boxes.filter((box) => !(box.width >= 130 && box.x + box.width <= width))).toEqual([]);
        }
      }
    }
  });

  test('starts from the tower, although the tower later hears from others', () => {
    const { nodes, others } = chainOf(pea, 'incidente', 'oltre-due');
    expect(nodes.filter(({ parent }) => !parent).map(({ role }) => role)).toEqual(['twr']);
    expect(nodes).toContainEqual({ role: 'dogane', parent: 'gdf', depth: 4, channel: 'Telefono' });
    expect(others).toContainEqual({ from: 'coe', to: 'twr' });
    expect(chainOf(pea, 'incidente', 'fino-a-due').nodes.map(({ role }) => role)).not.toContain('soris');
  });

  test('survives a ring, and takes no channel from a condition', () => {
    const plan = madeUpPlan({
      'a/sala': { steps: [{ text: 'Ricevi', answers: ['a/molo/s2'] }, { text: 'Avvisa' }] },
      'a/molo': {
        steps: [
          { text: 'Se la radio tace: ricevi', conditional: true, answers: ['a/sala/s2'] },
          { text: 'Rispondi' },
        ],
      },
    });
    expect(chainOf(plan, 'a', null)).toMatchObject({
      nodes: [{ role: 'sala' }, { role: 'molo', parent: 'sala', channel: undefined }],
      others: [{ from: 'molo', to: 'sala' }],
    });
  });
});

test('the matrix tells a missing sheet from a role that is not involved', () => {
  expect(involvementOf(pea, 'allarme', 'coe')).toEqual({ kind: 'none' });
  expect(involvementOf(pea, 'allarme', '118')).toEqual({ kind: 'not-involved' });
  expect(involvementOf(pea, 'allarme', 'polaria')).toMatchObject({ only: [{ id: 'oltre-due' }] });
});

test('a role page tells what changes with the phase and with the variant', () => {
  const detail = { kind: 'detail', text: 'Anche i piloti', only: 'molte' } as const;
  const plan = madeUpPlan(
    {
      'allerta/sala': {
        steps: [{ text: "Dirama l'allerta" }, { text: 'Chiama il molo' }, { id: 'attendi', text: 'Attendi' }],
      },
      'incendio/sala': {
        steps: [
          { text: "Dirama l'incendio" },
          { text: 'Chiama il molo', parts: [detail] },
          { text: 'Evacua', only: 'molte' },
        ],
      },
      'chiusura/sala': { steps: [{ id: 'scrivi', text: 'Scrivi il rapporto' }] },
    },
    ['una', 'molte'],
  );
  const comparison = compareWithPrevious(plan, plan.sheets[1])!;
  expect([...comparison.changes.values()]).toEqual(['same', 'changed', 'new']);
  expect(comparison.dropped.map(({ id }) => id)).toEqual(['attendi']);
  expect(compareWithPrevious(plan, plan.sheets[2])).toBeUndefined();
  expect(onlyIn(plan.sheets[1], 'una')).toEqual([]);
  expect(onlyIn(plan.sheets[1], 'molte')).toMatchObject([
    { whole: false, texts: ['Anche i piloti'] },
    { whole: true },
  ]);
});

test('a reading note that two sheets carry is listed once, with both places', () => {
  const note = { kind: 'reading', text: 'Il numero è illeggibile.' } as const;
  const plan = madeUpPlan({
    'a/sala': { steps: [{ text: 'Chiama', parts: [note] }] },
    'a/molo': { steps: [{ text: 'Chiama' }], asides: [{ ...note, before: null }] },
  });
  expect(flagsOf(plan)).toMatchObject([
    { places: [{ href: '/porto/a/sala/#passo-s1' }, { href: '/porto/a/molo/' }] },
  ]);
});

test('terms that differ only by their dots keep separate anchors', () => {
  const terms = ['SO', 'Area', 'S.O.'].map((term) => ({ term, meaning: '', aliases: [], synonyms: [] }));
  expect(glossaryEntries(terms).map(({ anchor }) => anchor)).toEqual(['voce-area', 'voce-so', 'voce-so_1']);
});
