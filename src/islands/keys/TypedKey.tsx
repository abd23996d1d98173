import type { JSX } from 'preact';
import { namedKey, readKeyLink } from '../../signature/key-card.ts';
import type { NamedKey } from '../../signature/trust.ts';
import { Dialog } from '../shared/Dialog.tsx';
import { ErrorText, TextField } from '../shared/fields.tsx';
import { useAction } from '../shared/useAction.ts';
import { useDraft } from '../shared/useDraft.ts';

export const TYPED_DRAFT = 'known-key';

type Props = { onKey: (key: NamedKey) => void; onClose: () => void };

export function TypedKey({ onKey, onClose }: Props): JSX.Element {
  const [{ name, text }, update] = useDraft(TYPED_DRAFT, { name: '', text: '' });
  const action = useAction();
  const submit = action.run(() => {
    const linked = readKeyLink(text);
    const postName = name.trim() || linked?.name;
    if (!postName) throw new Error('Scrivi il nome della postazione.');
    const key = namedKey(postName, linked?.fingerprint ?? text);
    if (!key) throw new Error("L'impronta ha 64 caratteri: cifre e lettere da A a F. Ricontrollala.");
    onKey(key);
  });
  return (
    <Dialog title="Scrivi un'impronta" onClose={onClose}>
      <form onSubmit={submit}>
        <TextField label="Postazione" value={name} onInput={(value) => update({ name: value })} />
        <TextField
          label="Impronta o link"
          hint="Spazi e maiuscole non contano."
          rows={3}
          value={text}
          onInput={(value) => update({ text: value })}
        />
        <ErrorText>{action.error}</ErrorText>
        <div class="actions">
          <button class="button primary">Continua</button>
        </div>
      </form>
    </Dialog>
  );
}
