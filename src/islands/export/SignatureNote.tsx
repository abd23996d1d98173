import type { JSX } from 'preact';
import { href } from '../../site/href.ts';
import { canSign } from './client.ts';

/** What the signature proves and does not, or why there is none. */
export function SignatureNote(): JSX.Element {
  if (!canSign()) {
    return (
      <p class="notice tone-warning">
        <strong>Qui non si può firmare:</strong> il sito è aperto da un indirizzo non sicuro (http://). Il PDF
        è completo, ma ogni pagina porta la scritta «Non firmato». Per firmare, chiedi a chi gestisce il sito
        un indirizzo https://.
      </p>
    );
  }
  return (
    <>
      <h3>Che cosa prova la firma</h3>
      <p>
        È una firma elettronica semplice. <strong>Prova</strong> che il file non è cambiato dopo la firma, e
        quale chiave lo ha firmato. <strong>Non prova</strong> chi usava la chiave, né che l'ora del
        dispositivo sia esatta, né che i fatti siano andati come scritto.
      </p>
      <p>
        {/* A new tab, because entries that are only in memory would not outlive this page. */}
        <a class="button quiet" href={href('/firma/')} target="_blank">
          La tua chiave (nuova scheda)
        </a>
      </p>
    </>
  );
}
