import type { DiaryState } from '../../diary/state.ts';

const LONGEST = 80;
const KEPT = 24;

/**
 * How the log names each operator. A name too long to repeat on every row would turn each into
 * pages, so the rows give its start and a number, and the summary gives it whole.
 */
export function operatorLabels(state: DiaryState): Map<string, string> {
  const label = (name: string, index: number): string =>
    name.length > LONGEST ? `${[...name].slice(0, KEPT).join('')}… (operatore ${index + 1})` : name;
  return new Map([...state.operators].map((name, index) => [name, label(name, index)]));
}
