import { parseNumber } from '../../../base/typed-values.ts';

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

/** An answer with a `level` settles it, whatever the quantity. `noteAbove` keeps the note for larger quantities. */
export type Answer = { text: string; level?: string; note?: string; noteAbove?: number };

export type LevelData = {
  /** Asked before the quantity. */
  question?: { text: string; hint?: string; answers: Answer[] };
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

/** The level, once the question and, where the answer leaves it open, the quantity have been given. */
export function assess(
  data: LevelData,
  answer: Answer | undefined,
  quantity: number | undefined,
): { level: Level; note?: string } | undefined {
  const settled = data.levels.find(({ phase }) => phase === answer?.level);
  if (settled) return { level: settled, note: answer?.note };
  if ((data.question && !answer) || quantity === undefined) return undefined;
  const note = quantity > (answer?.noteAbove ?? -1) ? answer?.note : undefined;
  return { level: levelFor(data, quantity), note };
}

/** The modules that a level mobilises, and how many of each. */
export function modulesFor({ modules }: LevelData, { phase }: Level): (Module & { count: number })[] {
  return modules
    .map((each) => ({ ...each, count: each.counts[phase] ?? 0 }))
    .filter(({ count }) => count > 0);
}
