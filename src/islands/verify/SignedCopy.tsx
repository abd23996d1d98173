import type { JSX } from 'preact';
import { source } from '../../signature/bytes.ts';
import { reprintOf, signedCopyOf } from '../../verify/signed-copy.ts';
import type { VerifiedFile } from '../../verify/verdict.ts';
import { makePdf } from '../export/client.ts';
import { download } from '../shared/download.ts';
import { ErrorText } from '../shared/fields.tsx';
import { useAction } from '../shared/useAction.ts';

/** Downloads of the PDF as the post signed it, and of the diary printed afresh from its verified data. */
export function SignedCopy({ file }: { file: VerifiedFile }): JSX.Element {
  const [signed, reprint] = [signedCopyOf(file), reprintOf(file)];
  const { run, busy, error } = useAction();
  return (
    <div class="signed-copy">
      {signed && (
        <button
          type="button"
          class="button quiet"
          aria-label={`Scarica il PDF firmato: ${file.name}`}
          onClick={() => download(new File([source(signed.bytes)], signed.name, { type: 'application/pdf' }))}
        >
          PDF firmato
        </button>
      )}
      {reprint && (
        <button
          type="button"
          class="button quiet"
          aria-label={`Ristampa dai dati: ${file.name}`}
          aria-disabled={busy}
          onClick={run(async () => download((await makePdf('reprint', reprint)).file))}
        >
          {busy ? 'Ristampo…' : 'Ristampa dai dati'}
        </button>
      )}
      {error && <ErrorText>{error}</ErrorText>}
    </div>
  );
}
