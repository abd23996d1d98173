import type { JSX } from 'preact';
import { addedInject, BLANK_INJECT } from '../../../drill/directing/added-inject.ts';
import { checkRunning, settleInject } from '../../../drill/directing/commands.ts';
import { stepsOfPlan } from '../../../drill/directing/script.ts';
import { parseRef } from '../../../plan/refs.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { ErrorText, TextField } from '../../shared/fields.tsx';
import { Select } from '../../shared/Select.tsx';
import { useAction } from '../../shared/useAction.ts';
import { useDraft } from '../../shared/useDraft.ts';
import { usePlan } from '../../shared/usePlan.ts';
import type { StaffDialogProps } from './staff-panel.ts';

export function AddDialog({ session, cast, onClose }: StaffDialogProps): JSX.Element {
  const plan = usePlan(session.state.header.plan.id);
  const [draft, update, clear] = useDraft(`${session.slot}:inject`, BLANK_INJECT);
  const { run, error } = useAction();
  const steps = (plan ? stepsOfPlan(plan) : []).filter(({ step }) => parseRef(step).role === draft.to);
  const add = (delivered: boolean): ((event?: Event) => Promise<void>) =>
    run(async () => {
      const inject = addedInject(draft, steps);
      if (delivered) checkRunning(session.state);
      await session.record({ kind: 'unscripted', inject });
      clear();
      if (delivered) await session.record(settleInject(inject.id, 'delivered'));
      onClose();
    });
  return (
    <Dialog title="Aggiungi un messaggio" onClose={onClose}>
      <TextField
        label="Messaggio"
        rows={3}
        autofocus
        value={draft.text}
        onInput={(text) => update({ text })}
      />
      <Select
        label="A quale postazione"
        all="Scegli"
        value={draft.to}
        options={cast.roles}
        onChange={(to) => update({ to, step: '' })}
      />
      <div class="field-row">
        <TextField label="Da" value={draft.from} onInput={(from) => update({ from })} />
        <TextField
          label="Canale"
          suggestions={plan?.channels}
          value={draft.channel}
          onInput={(channel) => update({ channel })}
        />
      </div>
      <details>
        <summary>Risposta attesa e obiettivo</summary>
        <Select
          label="Passo atteso"
          all="Nessuno"
          value={draft.step}
          options={steps.map(({ step, phaseName, text }) => ({ id: step, name: `${phaseName}: ${text}` }))}
          onChange={(step) => update({ step })}
        />
        <TextField
          label="Oppure, a parole"
          value={draft.response}
          onInput={(response) => update({ response })}
        />
        <TextField
          label="Entro quanti minuti"
          inputMode="decimal"
          value={draft.within}
          onInput={(within) => update({ within })}
        />
        <Select
          label="Obiettivo"
          all="Nessuno"
          value={draft.objective}
          options={cast.objectives.map(({ id, text }) => ({ id, name: text }))}
          onChange={(objective) => update({ objective })}
        />
      </details>
      <ErrorText>{error}</ErrorText>
      <div class="actions">
        <button class="button primary" onClick={add(true)}>
          Consegnato adesso
        </button>
        <button class="button" onClick={add(false)}>
          Tienilo per dopo
        </button>
      </div>
    </Dialog>
  );
}
