import { expect, it } from 'vitest';
import { offerFor, openDiaries } from '../../../src/diary/offers.ts';

const NOW = Date.parse('2026-12-20T10:00Z');
const TWR = { plan: 'pea', role: 'twr' };
const diary = (mode, hoursAgo, { event = 'own', role = 'twr', closed = false } = {}) => ({
  header: { mode, event: { id: event }, plan: { id: 'pea' }, role: { id: role } },
  updated: { at: NOW - hoursAgo * 3_600_000, offset: 60 },
  closed,
});

it('never makes the main button of a diary left open weeks ago', () => {
  const old = [diary('reale', 1200), diary('esercitazione', 1176)];
  expect(offerFor(old, TWR, undefined, NOW)).toEqual({ others: old });
  expect(openDiaries(old, NOW).underWay).toEqual([]);
});

it('puts a real event before a more recent drill, and leaves out other posts and closed diaries', () => {
  const [drill, real] = [diary('esercitazione', 0.1), diary('reale', 20)];
  const all = [drill, real, diary('reale', 0, { role: 'vvf' }), diary('reale', 0, { closed: true })];
  expect(offerFor(all, TWR, undefined, NOW)).toEqual({ main: real, others: [drill] });
});

it("keeps a real event on offer after joining a drill, beside that drill's own diary", () => {
  const [other, real, joined] = [
    diary('esercitazione', 0),
    diary('reale', 1),
    diary('esercitazione', 2, { event: 'd' }),
  ];
  expect(offerFor([other, real], TWR, 'd', NOW)).toEqual({ real, others: [other] });
  expect(offerFor([other, real, joined], TWR, 'd', NOW)).toEqual({ main: joined, real, others: [other] });
});
