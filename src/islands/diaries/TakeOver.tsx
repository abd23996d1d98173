import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { lacksPersonalData } from '../../diary/chain.ts';
import { MODE_NAMES } from '../../diary/describe.ts';
import { attachedFiles, listFiles, type AttachedFile } from '../../diary/files.ts';
import { pendingHandover } from '../../diary/handover.ts';
import { fold, type DiaryState } from '../../diary/state.ts';
import { formatStamp } from '../../base/time.ts';
import type { Diary } from '../../diary/types.ts';
import { filesIn } from '../../verify/attached-files.ts';
import type { SignatureReport } from '../../verify/signature-report.ts';
import type { VerifiedFile } from '../../verify/verdict.ts';
import { routes } from '../../plan/routes.ts';
import { formatFingerprint } from '../../signature/fingerprint.ts';
import { href } from '../../site/href.ts';
import { absentFiles, storeDiaryWithFiles } from '../../storage/store-files.ts';
import { takeOver } from '../../storage/take-over.ts';
import { Dialog } from '../shared/Dialog.tsx';
import { ErrorText, TextField } from '../shared/fields.tsx';
import { FileButton } from '../shared/FileButton.tsx';
import { OpenSteps } from '../shared/OpenSteps.tsx';
import { useAction } from '../shared/useAction.ts';
import { ChooseDiary } from '../verify/ChooseDiary.tsx';
import { verifyFiles } from '../verify/client.ts';

type Received = {
  diary: Diary;
  state: DiaryState;
  signature: SignatureReport;
  reason: string;
  signedPdf: Uint8Array;
};

function receive({ name, verification }: VerifiedFile): Received {
  const { diary, signatures, status, reason, signedPdf } = verification;
  const signature = signatures.find(({ original }) => original);
  if (diary && signature && signedPdf)
    return { diary, state: fold(diary.entries), signature, reason, signedPdf };
  throw new Error(
    `Non si può subentrare da ${name}. ${status === 'intact' ? 'È un rapporto di debriefing: scegli il PDF di un diario.' : reason}`,
  );
}

function TakeOverDialog({
  diary,
  state,
  signature,
  reason,
  signedPdf,
  onClose,
}: Received & { onClose: () => void }): JSX.Element {
  const announced = pendingHandover(state);
  const [name, setName] = useState(announced?.to ?? '');
  const [faults, setFaults] = useState(announced?.faults ?? '');
  const [partly, setPartly] = useState<{ slot: string; lost: AttachedFile[] }>();
  const { run, error, busy } = useAction();
  const { header, closed } = state;

  const proceed = run(async () => {
    const { readPacked } = filesIn(signedPdf, diary);
    const slot = closed
      ? (await storeDiaryWithFiles(diary.entries, readPacked)).slot
      : await takeOver(diary, name, faults, signature.fingerprint, readPacked);
    const carried = attachedFiles(diary.entries).filter(
      ({ sha256 }) => !diary.missingFiles?.includes(sha256),
    );
    const lost = await absentFiles(carried);
    if (lost.length > 0) setPartly({ slot, lost });
    else location.assign(href(routes.diary(slot)));
  });

  if (partly) {
    return (
      <Dialog title="Subentra" onClose={onClose}>
        <p class="notice tone-warning" role="alert">
          Il diario è su questo dispositivo, ma la memoria non ha accolto questi allegati:{' '}
          {listFiles(partly.lost)}. Conserva il PDF che hai ricevuto: lì ci sono.
        </p>
        <a class="button primary" href={href(routes.diary(partly.slot))}>
          Apri il diario
        </a>
      </Dialog>
    );
  }

  return (
    <Dialog title="Subentra" onClose={onClose}>
      <form class="diary-card" onSubmit={proceed}>
        <p>
          <strong>{header.role.name}</strong> · {header.event.name} ({MODE_NAMES[header.mode]}). Voci:{' '}
          {diary.count}, l'ultima il {formatStamp(diary.entries.at(-1)!)}.
        </p>
        <p class={`notice ${diary.missingFiles ? 'tone-warning' : 'tone-ok'}`}>
          File integro, firmato da «{signature.signer}» con la chiave{' '}
          <span class="fingerprint">{formatFingerprint(signature.fingerprint)}</span>
          <small class="hint">{reason}</small>
        </p>
        {lacksPersonalData(diary.entries) && (
          <p class="notice tone-warning">
            È una copia senza dati personali. Se ti servono, chiedi il PDF completo.
          </p>
        )}
        {closed ? (
          <p>Il diario è chiuso: puoi leggerlo e aggiungere integrazioni.</p>
        ) : (
          <>
            <TextField label="Il tuo nome" value={name} onInput={setName} />
            <TextField
              label="Avarie di mezzi e apparati"
              hint="Lascia vuoto se non ce ne sono"
              rows={2}
              value={faults}
              onInput={setFaults}
            />
            <OpenSteps state={state} />
          </>
        )}
        <ErrorText>{error}</ErrorText>
        <div class="actions">
          <button class="button primary" aria-disabled={busy}>
            {busy ? 'Un momento…' : closed ? 'Apri il diario' : 'Subentra'}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

/** Continues, on this device and under its key, the diary inside a colleague's signed PDF. */
export function TakeOver(): JSX.Element {
  const [received, setReceived] = useState<Received>();
  const [several, setSeveral] = useState<VerifiedFile[]>();
  const { run, error, busy } = useAction();
  const open = async (file: File): Promise<void> => {
    const found = await verifyFiles([file]);
    if (found.length > 1) setSeveral(found);
    else setReceived(receive(found[0]!));
  };
  const choose = (file: VerifiedFile): void => {
    setSeveral(undefined);
    void run(() => setReceived(receive(file)))();
  };
  return (
    <>
      <div class="actions">
        <a class="button primary" href={href('/opera/')}>
          Nuovo diario
        </a>
        <FileButton label="Subentra da un PDF" onFiles={([file]) => run(() => open(file!))()} />
      </div>
      <div class="diary-card">
        {busy && <p role="status">Verifico il file…</p>}
        <ErrorText>{error}</ErrorText>
      </div>
      {several && <ChooseDiary files={several} onChoose={choose} onClose={() => setSeveral(undefined)} />}
      {received && <TakeOverDialog {...received} onClose={() => setReceived(undefined)} />}
    </>
  );
}
