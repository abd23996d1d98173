import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { moveTo, reachableLists } from '../../../diary/opening.ts';
import { leaveMistakenPhase } from '../../../diary/wrong-opening.ts';
import { lastVariant } from '../../../diary/state.ts';
import { NOW } from '../../../diary/when.ts';
import { defaultVariant } from '../../../plan/checklists.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { Check, Choices, ErrorText } from '../../shared/fields.tsx';
import { useAction } from '../../shared/useAction.ts';
import { usePlan } from '../../shared/usePlan.ts';
import { readWhen, When } from '../../shared/When.tsx';
import type { PanelProps } from '../panel.ts';

export function PhaseDialog({ session, onClose }: PanelProps): JSX.Element | null {
  const { state } = session;
  const plan = usePlan(state.header.plan.id);
  const [phase, setPhase] = useState(state.current?.phase);
  const [variant, setVariant] = useState(lastVariant(state));
  const [when, setWhen] = useState(NOW);
  const [mistaken, setMistaken] = useState(false);
  const { run, error } = useAction();
  if (plan === undefined) return null;

  const lists = reachableLists(state, plan);
  const wanted = variant ?? (plan && defaultVariant(plan));
  const inPhase = (id: string | undefined): typeof lists => lists.filter((list) => list.phase === id);
  const pick = (id: string | undefined): (typeof lists)[number] | undefined =>
    inPhase(id).find((list) => list.variant === wanted) ?? inPhase(id)[0];
  const chosen = pick(phase);

  const save = run(async () => {
    const happened = readWhen(when);
    if (chosen && mistaken) {
      if (phase === state.current?.phase) throw new Error('Scegli la fase giusta.');
      for (const input of leaveMistakenPhase(session.state, chosen, happened)) await session.record(input);
    } else if (chosen) {
      await session.record((now) => ({ ...moveTo(chosen, now), happened }));
    }
    onClose();
    // After the dialog has given the focus back, so that the new checklist is read from its top.
    setTimeout(() => scrollTo(0, 0));
  });

  return (
    <Dialog title="Cambia fase" onClose={onClose}>
      <form onSubmit={save}>
        {!plan && (
          <p class="notice tone-warning">
            Il piano non si carica: ci sono solo le checklist già aperte in questo diario. Controlla la rete.
          </p>
        )}
        <Choices
          legend="Fase"
          value={phase}
          onChange={setPhase}
          options={[...new Set(lists.map((list) => list.phase))].map((id) => ({
            id,
            name: pick(id)!.phaseName,
            hint:
              id === state.current?.phase
                ? 'In corso'
                : pick(id)!.involved
                  ? undefined
                  : 'Ruolo non interessato',
          }))}
        />
        {chosen?.variant && (
          <Choices
            legend={plan?.variantQuestion ?? 'Variante'}
            value={chosen.variant}
            onChange={setVariant}
            options={inPhase(phase).map((list) => ({
              id: list.variant!,
              name: list.variantName!,
              hint: plan?.variants.find(({ id }) => id === list.variant)?.hint,
            }))}
          />
        )}
        <Check checked={mistaken} onChange={setMistaken}>
          Ho aperto {state.current?.phaseName} per errore
          <span class="hint">La fase e le sue spunte restano nel diario, annullate.</span>
        </Check>
        <When value={when} onChange={setWhen} />
        <ErrorText>{error}</ErrorText>
        <div class="actions">
          <button class="button primary">Continua in {chosen?.phaseName}</button>
        </div>
        <p class="hint">Il diario resta lo stesso, con tutte le voci già registrate.</p>
      </form>
    </Dialog>
  );
}
