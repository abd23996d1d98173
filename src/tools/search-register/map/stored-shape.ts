import { timeOf, unsealed, type DiaryState } from '../../../diary/state.ts';
import type { Entry, Stamp } from '../../../diary/types.ts';
import type { Row } from '../../../forms/rows.ts';
import type { Position, Shape } from '../../../geo/types.ts';

/** A shape as one entry left it. */
export type DatedShape = { shape: Shape; time: Stamp; seq: number };

/** About a millimetre. */
const DECIMALS = 8;

export const writeShape = ({ type, coordinates }: Shape): string =>
  JSON.stringify({ type, coordinates }, (_, value: unknown) =>
    typeof value === 'number' ? Number(value.toFixed(DECIMALS)) : value,
  );

export const isPosition = (value: unknown): value is Position =>
  Array.isArray(value) &&
  value.length === 2 &&
  value.every(Number.isFinite) &&
  Math.abs(value[0]) <= 180 &&
  Math.abs(value[1]) <= 90;

const isListOf = (value: unknown, least: number, isItem: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.length >= least && value.every(isItem);

/** A diary from outside may hold anything here, and a copy without personal data holds a placeholder. */
function readShape(text: string): Shape | undefined {
  try {
    const { type, coordinates } = JSON.parse(text) as Shape;
    const isSound =
      (type === 'Point' && isPosition(coordinates)) ||
      (type === 'LineString' && isListOf(coordinates, 2, isPosition)) ||
      (type === 'Polygon' && isListOf(coordinates, 1, (ring) => isListOf(ring, 4, isPosition)));
    return isSound ? ({ type, coordinates } as Shape) : undefined;
  } catch {
    return undefined;
  }
}

// The same entry gives the same object, so a map can tell which shapes have changed.
const parsed = new WeakMap<Entry, Map<string, Shape | undefined>>();

/** Every shape that a record's entries have stored under `key`, oldest first. */
export function shapesIn(state: DiaryState, row: Row, key: string): DatedShape[] {
  return row.entries.flatMap((entry) => {
    const text = unsealed(entry, key, entry.values[key] ?? '');
    if (!text) return [];
    const known = parsed.get(entry) ?? new Map<string, Shape | undefined>();
    if (!known.has(key)) parsed.set(entry, known.set(key, readShape(text)));
    const shape = known.get(key);
    return shape ? [{ shape, time: timeOf(state, entry), seq: entry.seq }] : [];
  });
}
