import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { fileSizeProblem } from '../../../diary/file-room.ts';
import { photoValue, shownHash } from '../../../forms/photo.ts';
import type { Field } from '../../../plan/types.ts';
import { draftPhoto } from '../../../storage/photo-drafts.ts';
import { ErrorText } from '../../shared/fields.tsx';
import { FileButton } from '../../shared/FileButton.tsx';
import { settle } from '../../shared/tapGuard.ts';
import { useAction } from '../../shared/useAction.ts';
import type { EntryDraft } from '../useEntry.ts';
import { Pictures } from './Picture.tsx';
import { shrink } from './shrink.ts';

type Props = { field: Field; entry: EntryDraft; hint?: string };

/** A computer ignores `capture`, and would only open the same picker twice. */
const hasCamera = (): boolean => matchMedia('(pointer: coarse)').matches;

export function PhotoInput({ field, entry, hint }: Props): JSX.Element {
  const { run, busy, error } = useAction();
  const [chosen, setChosen] = useState(0);
  // The operator may go on typing while the photograph is being read.
  const latest = useRef(entry);
  latest.current = entry;
  const [value, recorded] = [entry.value(field.id), entry.recorded(field.id)];
  const drafted = entry.photos[field.id];
  const sha256 = drafted?.shown ?? shownHash(entry.session.state, value);

  const choose = async (file: File): Promise<void> => {
    const name = file.name.toWellFormed().normalize().trim();
    const problem = fileSizeProblem(name, file.size);
    if (problem) throw new Error(problem);
    const buffer = await file.arrayBuffer().catch(() => undefined);
    if (!buffer)
      throw new Error(`«${name}» non si riesce a leggere. Salvalo su questo dispositivo e riprova.`);
    const original = new Uint8Array(buffer);
    const files = { name, original, shown: await shrink(name, original) };
    await draftPhoto(entry.session, files, (photo) => {
      // The same photograph again is no change, but it has brought back any bytes that the device had lost.
      const isRecorded =
        photoValue(name, photo.original) === recorded &&
        photo.shown === shownHash(entry.session.state, recorded);
      latest.current.setPhoto(field.id, isRecorded ? 'as-recorded' : photo);
      setChosen((count) => count + 1);
    });
  };
  const onFiles = ([file]: File[]): void => void run(() => choose(file!).finally(settle))();

  return (
    <fieldset class="form-photo-field" disabled={entry.busy}>
      <legend>{field.label}</legend>
      {hint && <p class="hint">{hint}</p>}
      {sha256 && <Pictures key={chosen} photos={[{ label: field.label, sha256 }]} />}
      <p role="status">
        {busy ? 'Leggo la foto…' : value}
        {!busy && value !== recorded && (
          <strong>
            {value
              ? ' Tocca «Registra» per allegarla al diario.'
              : 'Tocca «Registra» per toglierla dal modulo.'}
          </strong>
        )}
      </p>
      <ErrorText>{error ?? entry.errors.get(field.id)}</ErrorText>
      <div class="actions">
        <FileButton
          label={value ? 'Sostituisci la foto' : 'Scegli una foto'}
          accept="image/*"
          onFiles={onFiles}
        />
        {hasCamera() && <FileButton label="Scatta una foto" accept="image/*" capture onFiles={onFiles} />}
        {value !== recorded && recorded ? (
          <button type="button" class="button" onClick={() => entry.setPhoto(field.id, 'as-recorded')}>
            Tieni quella di prima
          </button>
        ) : (
          value && (
            <button
              type="button"
              class="button"
              onClick={() => entry.setPhoto(field.id, recorded ? 'none' : 'as-recorded')}
            >
              Togli la foto
            </button>
          )
        )}
      </div>
      {recorded && value !== recorded && (
        <p class="notice">La foto già registrata resta fra gli allegati del diario: nulla si cancella.</p>
      )}
    </fieldset>
  );
}
