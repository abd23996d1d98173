import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted } from '../../base/counted.ts';
import type { Debrief } from '../../debrief/analyse.ts';
import { headerOf } from '../../debrief/files/events.ts';
import { choiceKey, type FileUse } from '../../debrief/files/select.ts';
import { keyClashes, USE_NAMES, useNotes } from '../../debrief/wording/files.ts';
import { formatStamp } from '../../base/time.ts';
import { formatFingerprint } from '../../signature/fingerprint.ts';
import { href } from '../../site/href.ts';
import { choose, removeFiles, type KeptFile } from '../../storage/debrief.ts';
import type { SignatureReport } from '../../verify/verdict.ts';
import { SignedCopy } from '../verify/SignedCopy.tsx';
import { Notes, Table, type TableRow } from './Table.tsx';

const KEYS = {
  known: ['ok', 'Nota'],
  unknown: ['neutral', 'Non nota'],
  conflict: ['danger', 'Da controllare'],
};

/** The first release kept the verdict and not the file, so the stricter checks cannot be run on it. */
const EARLIER_VERIFIER =
  'Controllato da una versione precedente, meno severa: togli il file e aggiungilo di nuovo.';

function kindOf({ original, timestamp, place }: SignatureReport): string | false {
  if (timestamp) return 'Marca temporale';
  return place === 'envelope' ? 'Firma della busta .p7m' : !original && 'Controfirma nel PDF';
}

function Signature(signature: SignatureReport): JSX.Element {
  const { signer, valid, claimedTime, timestamp, issuer, original, fingerprint } = signature;
  return (
    <div>
      <b>{signer || 'Firmatario illeggibile'}</b>
      <Notes lines={[!valid && 'Firma non valida.']} tone="danger" />
      <Notes
        lines={[
          kindOf(signature),
          claimedTime &&
            `${formatStamp(claimedTime)}, ora ${timestamp ? 'del servizio' : 'del suo dispositivo'}`,
          issuer && `Emittente dichiarato, non controllato: ${issuer}`,
        ]}
      />
      {!original && <small class="fingerprint">{formatFingerprint(fingerprint)}</small>}
    </div>
  );
}

function fileRow(file: FileUse, kept: KeptFile, clash: string | undefined): TableRow {
  const { source, use, joined } = file;
  const { signatures, entries, additions } = kept.verification;
  const intact = source.status === 'intact';
  const header = headerOf(source.diary);
  const [keyTone, keyName] = KEYS[clash ? 'conflict' : (source.key?.status ?? 'unknown')];
  const toggle = (): Promise<void> =>
    choose(({ included: { [choiceKey(source)]: before, ...others } = {} }) => ({
      included:
        use !== 'used'
          ? { ...others, [choiceKey(source)]: true }
          : intact && joined !== 'by-hand'
            ? { ...others, [choiceKey(source)]: false }
            : others,
    }));
  const verb = use === 'used' ? 'Escludi' : intact ? 'Includi' : 'Includi comunque';
  return {
    class:
      !intact || clash
        ? `flagged tone-${source.status === 'altered' || clash ? 'danger' : 'warning'}`
        : undefined,
    cells: [
      <>
        {header && intact && <b>{header.role.name}</b>}
        {header && intact ? <Notes lines={[source.file]} /> : <b>{source.file}</b>}
      </>,
      <>
        <span class={`chip tone-${intact ? 'ok' : 'danger'}`}>{source.statusName}</span>
        <Notes lines={[source.reason]} />
        <Notes lines={[intact && !additions && EARLIER_VERIFIER]} tone="warning" />
        <SignedCopy file={kept} />
      </>,
      signatures.length > 0 ? signatures.map((each) => <Signature {...each} />) : 'Nessuna',
      source.key && (
        <>
          <span class={`chip tone-${keyTone}`}>{keyName}</span>
          <Notes lines={[clash ?? (source.key.status === 'known' && source.key.note)]} />
          <small class="fingerprint">
            {formatFingerprint(signatures.find(({ original }) => original)!.fingerprint)}
          </small>
        </>
      ),
      <>
        <b>{USE_NAMES[use]}</b>
        <Notes lines={[use === 'used' && counted(entries, 'voce', 'voci'), ...useNotes(file)]} />
      </>,
      <>
        {header && !file.keptAs && !file.keptApart && (
          <button type="button" class="button quiet" aria-label={`${verb}: ${source.file}`} onClick={toggle}>
            {verb}
          </button>
        )}
        {(use !== 'used' || !additions) && (
          <button
            type="button"
            class="button quiet"
            aria-label={`Togli: ${source.file}`}
            onClick={() => removeFiles([kept])}
          >
            Togli
          </button>
        )}
      </>,
    ],
  };
}

export function Files({ debrief: { files }, kept }: { debrief: Debrief; kept: KeptFile[] }): JSX.Element {
  const clashes = useMemo(() => keyClashes(files.map(({ source }) => source)), [files]);
  return (
    <>
      <Table
        label="File"
        class="files"
        columns={['File', 'Integrità', 'Firmato da', 'Chiave', 'Uso', '']}
        rows={files.map((file, index) => fileRow(file, kept[index]!, clashes.get(file.source)))}
      />
      <p class="hint">
        La firma prova che il file non è cambiato e quale chiave lo ha firmato. Il nome lo sceglie chi firma e
        l'ora è quella del suo dispositivo: per sapere di chi è una chiave confrontane l'impronta, o
        aggiungila alle <a href={href('/firma/')}>chiavi note</a>.
      </p>
      <p class="hint">
        Il debriefing legge i dati allegati al PDF, non le pagine, e chi firma potrebbe averli resi diversi.
        Nel dubbio confronta il «PDF firmato» con la «Ristampa dai dati».
      </p>
    </>
  );
}
