import { chainProblem } from './chain-check.ts';
import { LIMITS } from '../base/limits.ts';
import { diarySchema, isOfUnknownKind } from './schema.ts';
import { formatNumber } from '../base/typed-values.ts';
import type { Diary } from './types.ts';
import { LATEST_VERSION, versionFor } from './version.ts';

/** An altered diary that is still well formed is returned too, so that a reader can count its entries. */
export type DiaryReading =
  | { status: 'intact'; diary: Diary }
  | { status: 'altered' | 'not-a-diary' | 'unreadable'; reason: string; diary?: Diary };

/** Checks parsed JSON from outside: its format, its shape and its chain. Never throws. */
export function checkDiary(json: unknown): DiaryReading {
  const { format, version, entries } = (json ?? {}) as Record<string, unknown>;
  if (format !== 'diario-di-sala')
    return { status: 'not-a-diary', reason: 'I dati non sono quelli di un diario di sala.' };
  if (typeof version === 'number' && version > LATEST_VERSION) {
    return {
      status: 'unreadable',
      reason: `Il diario usa il formato ${version}, più recente di questo programma. Aggiorna Diario di Sala.`,
    };
  }
  if (Array.isArray(entries) && entries.length > LIMITS.entries) {
    const [count, limit] = [entries.length, LIMITS.entries].map(formatNumber);
    return {
      status: 'unreadable',
      reason: `Il diario ha ${count} voci e il limite è ${limit}. Chiedi il file originale.`,
    };
  }
  // Version 1 was a closed list of kinds. From version 2 on, a later release may add to it.
  const unknown =
    version === LATEST_VERSION && Array.isArray(entries) ? entries.findIndex(isOfUnknownKind) : -1;
  if (unknown >= 0 && hasWholeChain(json as Diary)) {
    return {
      status: 'unreadable',
      reason: `La voce n. ${unknown + 1} usa un formato più recente di questo programma. Aggiorna Diario di Sala.`,
    };
  }
  const issue = diarySchema.safeParse(json).error?.issues[0];
  if (issue) {
    const [, index] = issue.path;
    const where = typeof index === 'number' ? `La voce n. ${index + 1}` : "L'intestazione del diario";
    return {
      status: 'altered',
      reason: `${where} non ha la forma prevista (${issue.path.map(String).join('.')}).`,
    };
  }
  // The hashes cover fields that this version does not know, so the parsed copy, which drops them, will not do.
  const diary = json as Diary;
  try {
    const reason = chainProblem(diary) ?? structureProblem(diary);
    return reason ? { status: 'altered', reason, diary } : { status: 'intact', diary };
  } catch {
    return {
      status: 'altered',
      reason: 'Il diario contiene caratteri o numeri che il programma non scrive.',
    };
  }
}

/** The chain covers entries of any kind, so it tells a newer entry from an edited one. */
function hasWholeChain(diary: Diary): boolean {
  try {
    return !chainProblem(diary);
  } catch {
    return false;
  }
}

function structureProblem({ entries, version }: Diary): string | undefined {
  if (version < versionFor(entries))
    return `Il diario dichiara il formato ${version}, che non ha alcune delle sue voci.`;
  const misplaced = entries.find(
    (entry) =>
      (entry.kind === 'open') !== (entry.seq === 1) ||
      ((entry.kind === 'correction' || entry.kind === 'detail') && entry.amends >= entry.seq),
  );
  return misplaced && `La voce n. ${misplaced.seq} non può stare in quel punto del diario.`;
}
