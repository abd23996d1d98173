import type { Source } from '../types.ts';
import { headerOf } from './events.ts';

const fingerprintOf = ({ signatures }: Source): string | undefined => signatures[0]?.fingerprint;

/** The keys from which the diary says that it was taken over. */
const relievedKeys = ({ diary }: Source): (string | undefined)[] =>
  diary!.entries.flatMap((entry) => (entry.kind === 'handover' && entry.fromKey ? [entry.fromKey] : []));

/**
 * Each file whose diary is also signed with another key, and that copy. Anyone can make a key and sign a diary again, or lengthen it.
 * Two keys on one diary are in order only when a handover between devices names the first.
 */
export function rivalCopies(sources: Source[]): Map<Source, Source> {
  const signed = sources.filter(
    (source) => source.status === 'intact' && source.diary && fingerprintOf(source),
  );
  const handovers = new Map(signed.map((source) => [source, relievedKeys(source)]));
  const rivals = new Map<Source, Source>();
  for (const source of signed) {
    const copy = signed.find(
      (other) =>
        headerOf(other.diary)?.id === headerOf(source.diary)?.id &&
        fingerprintOf(other) !== fingerprintOf(source) &&
        !handovers.get(source)!.includes(fingerprintOf(other)) &&
        !handovers.get(other)!.includes(fingerprintOf(source)),
    );
    if (copy) rivals.set(source, copy);
  }
  return rivals;
}
