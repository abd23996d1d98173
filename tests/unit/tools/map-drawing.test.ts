import { expect, test } from 'vitest';
import { formatDms } from '../../../src/geo/format.ts';
import type { Polygon, Position } from '../../../src/geo/types.ts';
import {
  canUndo,
  problemOf,
  shapeOf,
  startDrawing,
  textOf,
  undone,
  withPoint,
  withText,
} from '../../../src/islands/tools/search-register/map/drawing.ts';
import { missionJob } from '../../../src/islands/tools/search-register/map/jobs.ts';

const ZONE = missionJob('Polygon');
const ring = (...corners: Position[]): Position[] => [...corners, corners[0]!];

test('typing over one corner leaves the others and the holes to the last digit', () => {
  const outer = ring([12.00000001, 42.00000001], [12.10000001, 42], [12.1, 42.1]);
  const hole = ring([12.07, 42.01], [12.08, 42.01], [12.08, 42.02]);
  const zone: Polygon = { type: 'Polygon', coordinates: [outer, hole] };
  const before = startDrawing(ZONE, zone);
  const after = withText(before, textOf(before).replace(formatDms([12.1, 42.1]), '42,2 N 12,1 E'));
  expect(shapeOf(after)?.coordinates).toEqual([ring(outer[0]!, outer[1]!, [12.1, 42.2]), hole]);
  expect(shapeOf(undone(after))).toEqual(zone);
});

test('a line that cannot be read is kept through taps, and blocks the entry', () => {
  const typed = withText(startDrawing(ZONE), '42 N 12 E\n\nil casolare\n42 N 12,1 E');
  const tapped = withPoint(typed, [12.1, 42.1]);
  expect(textOf(tapped)).toContain('il casolare');
  expect(problemOf(tapped)).toBe('Correggi la riga 3 delle coordinate.');
  expect(problemOf(withText(tapped, textOf(tapped).replace('il casolare', '')))).toBeUndefined();
});

test('a first corner written again closes the area', () => {
  const typed = withText(startDrawing(ZONE), '42 N 12 E\n42 N 12,1 E\n42,1 N 12,1 E\n42 N 12 E');
  expect(typed.points).toHaveLength(3);
});

test('undo takes off every point, however many', () => {
  let drawing = startDrawing(missionJob('LineString'));
  for (let index = 0; index < 30; index++) drawing = withPoint(drawing, [12 + index / 100, 42]);
  for (let left = 29; left >= 0; left--) expect((drawing = undone(drawing)).points).toHaveLength(left);
  expect(canUndo(drawing)).toBe(false);
});
