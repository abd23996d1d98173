import { parseNumber } from '../../base/typed-values.ts';

export type Level = {
  phase: string;
  name: string;
  /** The highest quantity of this level, included. The last level has none. */
  upTo?: number;
  description: string;
  /** Null where the plan fixes none. */
  contingent: number | null;
  note?: string;
};

/** Numbers may repeat, as they do in the documents. `code` tells modules apart. `counts` is by phase. */
export type Module = { number: number; name: string; code: string; counts: Record<string, number> };

export type LevelData = {
  quantity: string;
  unit: string;
  source: string;
  levels: Level[];
  modules: Module[];
  notes: string[];
};

/** A whole count. "250,000" is refused: read as a decimal it would give a level a thousand times too low. */
export function readQuantity(typed: string): number | undefined {
  const value = parseNumber(typed);
  return value === Number(typed.replace(/\D/g, '')) ? value : undefined;
}

export const levelFor = ({ levels }: LevelData, quantity: number): Level =>
  levels.find(({ upTo = Infinity }) => quantity <= upTo)!;

/** The modules that a level mobilises, and how many of each. */
export function modulesFor({ modules }: LevelData, { phase }: Level): (Module & { count: number })[] {
  return modules
    .map((each) => ({ ...each, count: each.counts[phase] ?? 0 }))
    .filter(({ count }) => count > 0);
}
