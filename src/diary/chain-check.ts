// Checking a chain. It is apart from making one, so that a checklist's script does not carry it.
import { digestOf } from '../base/digest.ts';
import { hashOf } from './chain.ts';
import type { Diary, Entry } from './types.ts';

/** Why `entry` cannot follow `before`, in Italian, or undefined if it does. */
export function entryProblem(entry: Entry, before: Entry | undefined): string | undefined {
  const expected = (before?.seq ?? 0) + 1;
  if (entry.seq !== expected) {
    return `Al posto della voce n. ${expected} c'è la n. ${entry.seq}: una voce è stata tolta o spostata.`;
  }
  if (entry.prev !== (before?.hash ?? null)) return `La voce n. ${expected} non si aggancia alla precedente.`;
  if (entry.hash !== hashOf(entry)) return `La voce n. ${expected} è stata modificata dopo la registrazione.`;
  for (const [name, { digest, salt, value }] of Object.entries(entry.personal ?? {})) {
    if ((salt !== undefined || value !== undefined) && digest !== digestOf({ name, salt, value })) {
      return `Un dato personale della voce n. ${expected} è stato modificato.`;
    }
  }
  return undefined;
}

/** Why the chain is broken, in Italian, or undefined if it is whole. */
export function chainProblem({ entries, count, head }: Diary): string | undefined {
  for (const [index, entry] of entries.entries()) {
    const problem = entryProblem(entry, entries[index - 1]);
    if (problem) return problem;
  }
  if (entries.length !== count) return `Il diario dichiara ${count} voci ma ne contiene ${entries.length}.`;
  return entries.at(-1)?.hash === head ? undefined : "L'ultima voce non è quella dichiarata dal diario.";
}
