import type { JSX } from 'preact';
import { NOW } from '../../../diary/when.ts';
import { written } from '../../../diary/personal-text.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { Check, ErrorText, TextField } from '../../shared/fields.tsx';
import { useAction } from '../../shared/useAction.ts';
import { useDraft } from '../../shared/useDraft.ts';
import { readWhen, When } from '../../shared/When.tsx';
import type { PanelProps } from '../panel.ts';
import { RouteFields, trimmedRoute } from './RouteFields.tsx';

/** A free entry, or an addendum once the diary is closed. */
export function WriteDialog({ session, onClose }: PanelProps): JSX.Element {
  const { closed } = session.state;
  const [draft, update, clear] = useDraft(`${session.slot}:write`, {
    text: '',
    from: '',
    to: '',
    channel: '',
    personal: false,
    when: NOW,
    begunAt: 0,
  });
  const { run, error } = useAction();

  const save = run(async () => {
    if (!draft.text.trim()) throw new Error('Scrivi il testo della voce.');
    const common = { ...written(draft.text.trim(), draft.personal), happened: readWhen(draft.when) };
    const route = trimmedRoute(draft);
    await session.record(closed ? { kind: 'addendum', ...common } : { kind: 'message', ...route, ...common });
    clear();
    onClose();
  });

  return (
    <Dialog title={closed ? 'Integrazione' : 'Voce libera'} onClose={onClose}>
      <form onSubmit={save}>
        <TextField
          label="Testo"
          hint={closed && 'Sarà indicata come aggiunta dopo la chiusura.'}
          rows={3}
          autofocus
          value={draft.text}
          onInput={(text) => update({ text, begunAt: draft.text ? draft.begunAt : Date.now() })}
        />
        {!closed && <RouteFields state={session.state} value={draft} onChange={update} />}
        <Check checked={draft.personal} onChange={(personal) => update({ personal })}>
          Il testo contiene dati personali
        </Check>
        <When
          begunAt={draft.text ? draft.begunAt : 0}
          value={draft.when}
          onChange={(when) => update({ when })}
        />
        <ErrorText>{error}</ErrorText>
        <div class="actions">
          <button class="button primary">Registra</button>
        </div>
      </form>
    </Dialog>
  );
}
