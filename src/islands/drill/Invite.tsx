import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { href } from '../../site/href.ts';
import { QrCode } from '../shared/QrCode.tsx';

/** The most that a QR code holds at the error correction used, with a margin. */
const QR_CHARACTERS = 2200;

/** A link to this page, as a QR code and as text. `fragment` says what it invites to. */
export function Invite({ fragment, label }: { fragment: string; label: string }): JSX.Element {
  const link = `${location.origin}${href('/esercitazione/')}#${fragment}`;
  const [copied, setCopied] = useState('');
  const copy = (): Promise<void> =>
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(link))
      .then(
        () => setCopied('Link copiato.'),
        () => setCopied('Il browser non lascia copiare: tieni premuto il link.'),
      );
  return (
    <div class="invite">
      {link.length <= QR_CHARACTERS ? (
        <QrCode text={link} label={label} />
      ) : (
        <p class="notice">Il link è troppo lungo per un codice QR. Copialo e mandalo.</p>
      )}
      <div>
        <p class="source">
          <a class="invitation-link" href={link}>
            {link}
          </a>
        </p>
        {/^(localhost|127\.|\[::1\])/.test(location.hostname) && (
          <p class="notice tone-warning">
            Questo indirizzo vale solo su questo computer. Per invitare altri dispositivi apri il sito dal suo
            indirizzo https.
          </p>
        )}
        <button class="button" onClick={copy}>
          Copia il link
        </button>
        <p role="status">{copied}</p>
      </div>
    </div>
  );
}
