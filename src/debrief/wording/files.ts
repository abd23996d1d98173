import { LIMITS } from '../../base/limits.ts';
import { stateOf } from '../files/events.ts';
import { rivalCopies } from '../files/rival-keys.ts';
import type { FileUse, Use } from '../files/select.ts';
import type { Source } from '../types.ts';

/** Why a debrief cannot take this many files, or undefined. */
export const tooManyFiles = (count: number): string | undefined =>
  count > LIMITS.debriefFiles
    ? `Sarebbero ${count} file e un debriefing ne accetta al massimo ${LIMITS.debriefFiles}. Scegli solo l'ultima esportazione di ogni postazione.`
    : undefined;

export const USE_NAMES: Record<Use, string> = {
  used: 'Usato',
  duplicate: 'Doppione',
  superseded: 'Sostituito',
  'other-event': 'Altro evento',
  excluded: 'Escluso',
  unverified: 'Escluso',
  'no-diary': 'Non usato',
};

/** Why a file does or does not count. Empty for a plain diary of the event. */
export function useNotes({ source, use, keptAs, branch, joined, keptApart }: FileUse): string[] {
  const used = use === 'used';
  const closed = stateOf(source.diary)?.closed;
  return [
    use === 'duplicate' && `Ha le stesse voci di «${keptAs?.file}»: contano una volta sola.`,
    use === 'superseded' && `«${keptAs?.file}» è un'esportazione successiva che lo contiene per intero.`,
    use === 'other-event' && 'Appartiene a un altro evento e resta fuori dalla cronologia.',
    keptApart && 'Una simulazione si esamina da sola: non si unisce ad altri diari.',
    use === 'excluded' && 'Escluso a mano.',
    use === 'unverified' && 'I suoi dati restano fuori dalla cronologia.',
    used && source.status !== 'intact' && 'Incluso a mano: ogni suo dato è marcato «NON VERIFICATO».',
    used && joined === 'by-hand' && 'Appartiene a un altro evento: incluso a mano.',
    used &&
      joined === 'by-time' &&
      "Aperto senza il codice dell'evento: unito agli altri perché ha lo stesso piano, lo stesso tipo e gli stessi orari.",
    branch &&
      `Ramo: dopo la voce n. ${branch.shared} il diario prosegue in modo diverso in «${branch.of.file}». Le voci comuni contano una volta sola.`,
    used && !closed && 'Esportazione parziale: il diario era ancora aperto.',
    used &&
      closed?.mistaken &&
      'Aperto con il ruolo sbagliato: le sue voci si leggono, ma non è valutato e non vale per quella postazione.',
  ].filter((note) => typeof note === 'string');
}

/** Why each file's key should be questioned. A file whose key is in order is not listed. */
export function keyClashes(sources: Source[]): Map<Source, string> {
  const clashes = new Map<Source, string>();
  for (const [source, rival] of rivalCopies(sources))
    clashes.set(
      source,
      `Lo stesso diario è firmato con un'altra chiave in «${rival.file}». Confronta l'impronta con quella della postazione.`,
    );
  for (const source of sources) if (source.key?.status === 'conflict') clashes.set(source, source.key.note);
  return clashes;
}
