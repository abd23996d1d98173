// A key's name and fingerprint, as a post hands them to the director: in a link or in a file.
import { decodeText } from '../base/decode-text.ts';
import { formatFingerprint, isFingerprint, parseFingerprint } from './fingerprint.ts';
import { commonName, plainName } from './names.ts';
import type { NamedKey } from './trust.ts';

export const MAX_CARD_BYTES = 1024 * 1024;

export function isNamedKey(value: unknown): value is NamedKey {
  const { name, fingerprint } = (value ?? {}) as Record<string, unknown>;
  return typeof name === 'string' && isFingerprint(fingerprint);
}

/** Undefined unless both parts are there. */
export function namedKey(name: string, typedFingerprint: string): NamedKey | undefined {
  const fingerprint = parseFingerprint(typedFingerprint);
  return fingerprint && plainName(name) ? { name: commonName(name), fingerprint } : undefined;
}

/** It follows the `#`, so it never reaches a server. */
export const keyFragment = ({ name, fingerprint }: NamedKey): string =>
  new URLSearchParams({ nome: name, impronta: fingerprint }).toString();

/** Takes a whole link, or its fragment. */
export function readKeyLink(link: string): NamedKey | undefined {
  const fields = new URLSearchParams(link.slice(link.indexOf('#') + 1));
  return namedKey(fields.get('nome') ?? '', fields.get('impronta') ?? '');
}

/** Plain text, so that it can also be read, printed or pasted into a message. */
export const keyFile = (keys: NamedKey[]): string =>
  [
    'Diario di Sala: impronte delle chiavi di firma\n',
    ...keys.map(({ name, fingerprint }) => `Nome: ${name}\nImpronta: ${formatFingerprint(fingerprint)}\n`),
  ].join('\n');

export function readKeyFile(bytes: Uint8Array): NamedKey[] {
  const cards = (decodeText(bytes) ?? '').matchAll(/^Nome:(.*)\nImpronta:(.*)$/gm);
  return [...cards].flatMap(([, name, fingerprint]) => namedKey(name!, fingerprint!) ?? []);
}
