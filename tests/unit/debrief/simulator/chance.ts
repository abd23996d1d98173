import { createHash } from 'node:crypto';

export type Chance = {
  /** An integer, both ends included. */
  between: (low: number, high: number) => number;
  odds: (probability: number) => boolean;
  pick: <T>(items: readonly T[]) => T;
  shuffle: <T>(items: readonly T[]) => T[];
};

/** The same seed gives the same draws everywhere. */
export function chanceFrom(seed: number): Chance {
  let draws = 0;
  const next = (): number =>
    createHash('sha1').update(`${seed}/${draws++}`).digest().readUInt32BE() / 2 ** 32;
  const between: Chance['between'] = (low, high) => low + Math.floor(next() * (high - low + 1));
  return {
    between,
    odds: (probability) => next() < probability,
    pick: (items) => items[between(0, items.length - 1)],
    shuffle: (items) =>
      items
        .map((item) => ({ item, rank: next() }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ item }) => item),
  };
}
