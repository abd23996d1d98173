import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatDate, stampAt } from '../../base/time.ts';
import { readCertificate } from '../../signature/certificate.ts';
import type { Signer } from '../../signature/signer.ts';
import { removeOrganisationSigner, storeOrganisationSigner } from '../../storage/keys.ts';
import { Dialog } from '../shared/Dialog.tsx';
import { ErrorText, TextField } from '../shared/fields.tsx';
import { FileButton } from '../shared/FileButton.tsx';
import { useAction } from '../shared/useAction.ts';

type Done = { onDone: () => Promise<void>; onClose: () => void };

function openInWorker(file: File, password: string): Promise<Signer> {
  const worker = new Worker(new URL('./p12-worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Signer>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Signer | string>) =>
      typeof data === 'string' ? reject(new Error(data)) : resolve(data);
    worker.onerror = () =>
      reject(new Error('Il programma che apre la chiave non si è avviato. Controlla la rete e riprova.'));
    worker.postMessage({ file, password });
  }).finally(() => worker.terminate());
}

function ImportDialog({ file, onDone, onClose }: Done & { file: File }): JSX.Element {
  // Not a draft: a password is never stored.
  const [password, setPassword] = useState('');
  const action = useAction();
  const submit = action.run(async () => {
    await storeOrganisationSigner(await openInWorker(file, password));
    await onDone();
  });
  return (
    <Dialog title="Importa la chiave" onClose={onClose}>
      <form onSubmit={submit}>
        <TextField
          label="Password del file"
          hint={file.name}
          type="password"
          value={password}
          onInput={setPassword}
          error={action.error}
        />
        <div class="actions">
          <button class="button primary">{action.busy ? 'Apro il file…' : 'Importa'}</button>
        </div>
      </form>
    </Dialog>
  );
}

function RemoveDialog({ onDone, onClose }: Done): JSX.Element {
  const action = useAction();
  return (
    <Dialog title="Rimuovere la chiave?" onClose={onClose}>
      <p>
        I PDF già firmati restano validi. I prossimi saranno firmati con la chiave del dispositivo. Per
        rimetterla serviranno il file e la sua password.
      </p>
      <ErrorText>{action.error}</ErrorText>
      <div class="actions">
        <button
          type="button"
          class="button danger"
          onClick={action.run(() => removeOrganisationSigner().then(onDone))}
        >
          Rimuovi
        </button>
      </div>
    </Dialog>
  );
}

function Imported({ signer }: { signer: Signer }): JSX.Element {
  const { issuerName, notAfter } = readCertificate(signer.certificate);
  const expired = notAfter !== undefined && notAfter < Date.now();
  return (
    <p class={`notice ${expired ? 'tone-warning' : 'tone-ok'}`}>
      Questo dispositivo firma come <strong>{signer.name}</strong>. Il certificato è emesso da {issuerName}
      {notAfter !== undefined && ` e ${expired ? 'è scaduto' : 'scade'} il ${formatDate(stampAt(notAfter))}`}.
      {expired &&
        ' Le firme si verificano ancora qui, ma altri programmi le segnaleranno: chiedine uno nuovo.'}
    </p>
  );
}

type Props = { signer: Signer | undefined; onChange: () => Promise<void> };

export function OrganisationKey({ signer, onChange }: Props): JSX.Element {
  const [task, setTask] = useState<File | 'remove'>();
  const onClose = (): void => setTask(undefined);
  const done = { onClose, onDone: () => onChange().then(onClose) };
  return (
    <>
      <div role="status">{signer && <Imported signer={signer} />}</div>
      <div class="actions">
        <FileButton
          label={signer ? 'Importa un altro .p12' : 'Importa un file .p12'}
          onFiles={([file]) => setTask(file)}
        />
        {signer && (
          <button type="button" class="button danger" onClick={() => setTask('remove')}>
            Rimuovi la chiave
          </button>
        )}
      </div>
      {task instanceof File && <ImportDialog file={task} {...done} />}
      {task === 'remove' && <RemoveDialog {...done} />}
    </>
  );
}
