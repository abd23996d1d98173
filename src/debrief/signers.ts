import { headerOf } from './events.ts';
import type { Source } from './types.ts';

const keyOf = ({ signatures }: Source): string | undefined => signatures[0]?.fingerprint;
const nameOf = ({ signatures }: Source): string | undefined => signatures[0]?.signer.trim().toLowerCase();

/** The keys from which the diary says that it was taken over. */
const relieved = ({ diary }: Source): (string | undefined)[] =>
  diary!.entries.flatMap((entry) => (entry.kind === 'handover' && entry.fromKey ? [entry.fromKey] : []));

/**
 * Anyone can make a key under any name and sign a diary again. That shows only beside another file,
 * or against the known keys. A handover between two devices that names the first key explains it.
 */
export function keyClashes(sources: Source[]): Map<Source, string> {
  const signed = sources.filter((source) => source.status === 'intact' && source.diary && keyOf(source));
  const handovers = new Map(signed.map((source) => [source, relieved(source)]));
  const clashes = new Map<Source, string>();
  for (const source of signed) {
    const sameDiary = (other: Source): boolean => headerOf(other.diary)?.id === headerOf(source.diary)?.id;
    const handedOver = (other: Source): boolean =>
      handovers.get(source)!.includes(keyOf(other)) || handovers.get(other)!.includes(keyOf(source));
    const others = signed.filter(
      (other) => keyOf(other) !== keyOf(source) && !(sameDiary(other) && handedOver(other)),
    );
    const [copy, namesake] = [
      others.find(sameDiary),
      others.find((other) => nameOf(other) === nameOf(source)),
    ];
    const advice = "Confronta l'impronta con quella della postazione.";
    if (copy)
      clashes.set(source, `Lo stesso diario è firmato con un'altra chiave in «${copy.file}». ${advice}`);
    else if (namesake)
      clashes.set(source, `Lo stesso nome firma con un'altra chiave in «${namesake.file}». ${advice}`);
  }
  return clashes;
}
