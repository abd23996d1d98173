import type { JSX } from 'preact';
import { formatFingerprint } from '../../signature/fingerprint.ts';
import { keyFile } from '../../signature/key-card.ts';
import type { NamedKey } from '../../signature/trust.ts';
import { saveFile } from '../shared/download.ts';

export function KeyCard({ name, fingerprint }: NamedKey): JSX.Element {
  return (
    <p class="key-card">
      <strong>{name}</strong> <span class="fingerprint">{formatFingerprint(fingerprint)}</span>
    </p>
  );
}

export const downloadKeys = (keys: NamedKey[], title: string): void =>
  saveFile(
    new File([keyFile(keys)], `${title.replace(/[^\p{L}\p{N}]+/gu, '-').toLowerCase()}.txt`, {
      type: 'text/plain',
    }),
  );
