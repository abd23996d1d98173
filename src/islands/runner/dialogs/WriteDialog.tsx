import type { JSX } from 'preact';
import { written } from '../../../diary/written.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { Check, ErrorText, TextField } from '../../shared/fields.tsx';
import { useAction } from '../../shared/useAction.ts';
import { useDraft } from '../../shared/useDraft.ts';
import { usePlan } from '../../shared/usePlan.ts';
import { NOW, readWhen, When } from '../../shared/When.tsx';
import type { PanelProps } from '../Panels.tsx';

/** A free entry, or an addendum once the diary is closed. */
export function WriteDialog({ session, onClose }: PanelProps): JSX.Element {
  const { header, closed } = session.state;
  const plan = usePlan(header.plan.id);
  const [draft, update, clear] = useDraft(`${session.slot}:write`, {
    text: '',
    from: '',
    to: '',
    channel: '',
    personal: false,
    when: NOW,
  });
  const { run, error } = useAction();
  const roles = header.plan.roles.map(({ name }) => name);

  const save = run(async () => {
    if (!draft.text.trim()) throw new Error('Scrivi il testo della voce.');
    const common = { ...written(draft.text.trim(), draft.personal), happened: readWhen(draft.when) };
    const route = { from: draft.from.trim(), to: draft.to.trim(), channel: draft.channel.trim() };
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
          onInput={(text) => update({ text })}
        />
        {!closed && (
          <div class="field-row">
            <TextField
              label="Da"
              suggestions={roles}
              value={draft.from}
              onInput={(from) => update({ from })}
            />
            <TextField label="A" suggestions={roles} value={draft.to} onInput={(to) => update({ to })} />
            <TextField
              label="Canale"
              suggestions={plan?.channels}
              value={draft.channel}
              onInput={(channel) => update({ channel })}
            />
          </div>
        )}
        <Check checked={draft.personal} onChange={(personal) => update({ personal })}>
          Il testo contiene dati personali
        </Check>
        <When value={draft.when} onChange={(when) => update({ when })} />
        <ErrorText>{error}</ErrorText>
        <div class="actions">
          <button class="button primary">Registra</button>
        </div>
      </form>
    </Dialog>
  );
}
