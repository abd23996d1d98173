import { describe } from './describe.ts';
import type { DiaryState } from './state.ts';
import { formatTime } from '../base/time.ts';
import type { Entry } from './types.ts';

/** The log's filters, by the name that the operator sees. */
export const LOG_FILTERS = {
  Passi: ['step', 'case', 'note', 'value', 'choice'],
  Comunicazioni: ['message', 'detail', 'addendum', 'inject', 'unscripted', 'observation'],
  Moduli: ['form', 'file'],
  'Fasi e consegne': ['open', 'checklist', 'zero', 'skip', 'handover', 'close', 'script', 'clock', 'shift'],
  Correzioni: ['correction'],
} satisfies Record<string, Entry['kind'][]>;

export type LogFilter = keyof typeof LOG_FILTERS;

/** Without case, accents or the dots and colons of "VV.F." and "10:45". */
const plain = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\p{M}.:]/gu, '')
    .replace(/’/g, "'")
    .toLowerCase();

function searchable(state: DiaryState, entry: Entry): string {
  const { label, text, lines, additions } = describe(state, entry);
  // A message is also found by the words that corrected it.
  const corrections = (state.corrections.get(entry.seq) ?? []).map((each) => describe(state, each).text);
  return plain(
    [formatTime(entry), entry.operator, label, text, ...lines, ...additions, ...corrections].join('\n'),
  );
}

/** The entries of the filter's kinds that hold every word of the query. "n. 12" is the entry with that number. */
export function searchLog(state: DiaryState, query: string, filter?: LogFilter): Entry[] {
  const kinds: string[] | undefined = filter && LOG_FILTERS[filter];
  const entries = kinds ? state.entries.filter(({ kind }) => kinds.includes(kind)) : state.entries;
  const number = /^n\s*(\d+)$/.exec(plain(query).trim())?.[1];
  if (number) return entries.filter(({ seq }) => seq === Number(number));
  const words = plain(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return entries;
  return entries.filter((entry) => {
    const text = searchable(state, entry);
    return words.every((word) => text.includes(word));
  });
}
