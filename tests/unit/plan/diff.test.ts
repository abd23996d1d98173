import { expect, it } from 'vitest';
import { planData } from '../../../src/plan/checklists.ts';
import { diffEditions, editionSchema } from '../../../src/plan/diff.ts';
import { loadFolders } from '../../../src/tools/load-plans.ts';

const edition = () => editionSchema.parse(planData(loadFolders(['tests/fixtures/porto'])[0]));

it('finds nothing between equal editions', () => expect(diffEditions(edition(), edition())).toEqual([]));

it('lists added, removed and reworded steps by role, once for variants that agree', () => {
  const revised = edition();
  for (const list of revised.checklists) {
    if (list.role === 'banchina')
      list.steps.push({ id: 'attendi', text: 'Attendi.', details: [], source: '2' });
    else list.steps = list.steps.filter(({ id }) => id !== 'sgombera');
    if (list.role === 'sala' && list.variant === 'una') list.steps[0].details = [];
  }
  expect(diffEditions(edition(), revised)).toMatchObject([
    { role: 'banchina', change: 'added', step: 'attendi', variants: ['una', 'molte'] },
    { role: 'sala', change: 'reworded', step: 'dirama', variants: ['una'], before: { details: ['Piloti'] } },
    { role: 'sala', change: 'removed', step: 'sgombera', variants: ['molte'] },
  ]);
});

it('reports a new order, changed notes and a role that is gone', () => {
  const revised = edition();
  revised.checklists = revised.checklists.filter(({ role }) => role === 'sala');
  revised.checklists[0].steps.reverse();
  revised.checklists[1].notes.pop();
  expect(diffEditions(edition(), revised).map(({ role, change }) => `${role} ${change}`)).toEqual([
    'banchina removed',
    'sala reordered',
    'sala notes',
  ]);
});
