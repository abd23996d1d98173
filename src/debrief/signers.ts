import { headerOf } from './events.ts';
import type { Source } from './types.ts';

const keyOf = ({ signatures }: Source): string | undefined => signatures[0]?.fingerprint;

/** The keys from which the diary says that it was taken over. */
const relieved = ({ diary }: Source): (string | undefined)[] =>
  diary!.entries.flatMap((entry) => (entry.kind === 'handover' && entry.fromKey ? [entry.fromKey] : []));

/**
 * Why a file's key should be questioned. Anyone can make a key and sign a diary again, or lengthen it.
 * Two keys on one diary are in order only when a handover between devices names the first.
 */
export function keyClashes(sources: Source[]): Map<Source, string> {
  const signed = sources.filter((source) => source.status === 'intact' && source.diary && keyOf(source));
  const handovers = new Map(signed.map((source) => [source, relieved(source)]));
  const clashes = new Map(
    sources.flatMap((source) => (source.key?.status === 'conflict' ? [[source, source.key.note]] : [])),
  );
  for (const source of signed) {
    const copy = signed.find(
      (other) =>
        headerOf(other.diary)?.id === headerOf(source.diary)?.id &&
        keyOf(other) !== keyOf(source) &&
        !handovers.get(source)!.includes(keyOf(other)) &&
        !handovers.get(other)!.includes(keyOf(source)),
    );
    if (copy && !clashes.has(source))
      clashes.set(
        source,
        `Lo stesso diario è firmato con un'altra chiave in «${copy.file}». Confronta l'impronta con quella della postazione.`,
      );
  }
  return clashes;
}
