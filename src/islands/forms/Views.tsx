import { render, type JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { extractOf, extractText, type Extract } from '../../forms/extract.ts';
import type { Row } from '../../forms/rows.ts';
import type { View } from '../../plan/types.ts';
import { canShare, saveFile } from '../shared/download.ts';
import { ErrorText } from '../shared/fields.tsx';
import { useAction } from '../shared/useAction.ts';
import { CopyButton } from './CopyButton.tsx';
import { Facts } from './Facts.tsx';
import { Picture } from './photo/Picture.tsx';
import { usePhotos } from './photo/usePhotos.ts';
import { Pane, Screen, type FormProps } from './Screen.tsx';

/** While it is in use, printing the page prints the extract and nothing else. */
function usePrintAlone(extract: Extract, pictures: JSX.Element[], loaded: number): void {
  useLayoutEffect(() => {
    const paper = Object.assign(document.createElement('div'), { className: 'print-only form-paper' });
    render(
      <>
        <h1>{extract.title}</h1>
        <p>{extract.heading}</p>
        {pictures}
        <Facts rows={extract.rows} />
      </>,
      document.body.appendChild(paper),
    );
    return () => paper.remove();
  }, [extractText(extract), extract.photos.map(({ sha256 }) => sha256).join(), loaded]);
}

type Props = FormProps & { row: Row | undefined; dirty?: boolean };

function ViewScreen({
  session,
  form,
  row,
  dirty,
  view,
  onClose,
}: Props & { view: View; onClose: () => void }): JSX.Element {
  const extract = extractOf(session.state, form, view, row);
  const text = extractText(extract);
  const { run, error } = useAction();
  const photos = usePhotos(extract.photos.map(({ sha256 }) => sha256));
  const pictures = (): JSX.Element[] =>
    extract.photos.map(({ label }, index) => <Picture label={label} photo={photos[index]} />);
  const files = photos.flatMap((photo) => (typeof photo === 'object' ? photo.file : []));
  const sharesFiles = files.length > 0 && canShare(files);
  usePrintAlone(extract, pictures(), photos.filter(Boolean).length);
  const share = run(() =>
    navigator.share({ title: view.title, text, ...(sharesFiles && { files }) }).catch(({ name }: Error) => {
      if (name !== 'AbortError') throw new Error('La condivisione non è riuscita. Usa «Copia».');
    }),
  );
  return (
    <Screen session={session} title={view.title} onClose={onClose}>
      <Pane readOnly>
        {dirty && <p class="notice tone-warning">Qui c'è solo ciò che è registrato: la bozza non compare.</p>}
        {pictures()}
        <Facts rows={extract.rows} />
        {files.length > 0 && (
          <p>
            <button type="button" class="button" onClick={() => files.forEach(saveFile)}>
              Salva la foto
            </button>
            <span class="hint">«Copia» prende solo il testo.</span>
          </p>
        )}
        {view.note && <p class="notice">{view.note}</p>}
      </Pane>
      <div class="form-foot">
        <ErrorText>{error}</ErrorText>
        <div class="actions">
          <CopyButton text={text} />
          {'share' in navigator && (
            <button type="button" class="button" onClick={share}>
              Condividi
            </button>
          )}
          <button type="button" class="button" onClick={() => print()}>
            Stampa
          </button>
        </div>
      </div>
    </Screen>
  );
}

/** A button for each extract of a record, which opens it on its own. */
export function Views(props: Props): JSX.Element | null {
  const [open, setOpen] = useState<View>();
  if (!props.form.views?.length) return null;
  return (
    <>
      <div class="actions">
        {props.form.views.map((view) => (
          <button type="button" class="button" onClick={() => setOpen(view)}>
            {view.title}
          </button>
        ))}
      </div>
      {open && <ViewScreen {...props} view={open} onClose={() => setOpen(undefined)} />}
    </>
  );
}
