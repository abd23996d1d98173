import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { STATUS_NAMES } from '../../../diary/describe.ts';
import { keyOf, timeOf } from '../../../diary/state.ts';
import { progressOf } from '../../../diary/steps.ts';
import { formatStamp } from '../../../base/time.ts';
import type { StepStatus } from '../../../diary/types.ts';
import { NOW } from '../../../diary/when.ts';
import { written } from '../../../diary/personal-text.ts';
import { termFinder } from '../../../plan/mentions.ts';
import { citation } from '../../../plan/refs.ts';
import type { Step } from '../../../plan/types.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { Check, Choices, ErrorText, TextField } from '../../shared/fields.tsx';
import { useAction } from '../../shared/useAction.ts';
import { useDraft } from '../../shared/useDraft.ts';
import { usePlan } from '../../shared/usePlan.ts';
import { readWhen, When } from '../../shared/When.tsx';
import type { PanelProps } from '../panel.ts';

type Action = StepStatus | 'note' | 'untick' | 'rechoose';

/** Everything about a step that is not a plain tick. */
export function StepDialog({
  session,
  phase,
  step,
  option: tapped,
  onClose,
}: PanelProps & { phase: string; step: Step; option?: string }): JSX.Element {
  const { state } = session;
  const key = { phase, step: step.id };
  const { mark } = progressOf(state, phase, step);
  const [draft, update, clear] = useDraft(`${session.slot}:step:${keyOf(key)}`, {
    action: undefined as Action | undefined,
    option: '',
    text: '',
    personal: false,
    when: NOW,
    begunAt: 0,
  });
  useLayoutEffect(() => {
    if (tapped && mark?.option) update({ action: 'rechoose', option: tapped });
  }, []);
  const { run, error } = useAction();
  const plan = usePlan(state.header.plan.id);
  const allText = [step, ...step.parts].map(({ text }) => text).join(' ');
  const terms = new Set(termFinder(plan?.glossary ?? [])(allText).map(({ value }) => value));
  const options = step.parts.flatMap((part) =>
    part.kind === 'option' ? [{ id: part.id, name: part.text }] : [],
  );

  const actions: { id: Action; name: string }[] = mark
    ? [{ id: 'untick', name: 'Togli la spunta' }]
    : (['done', 'not-applicable', 'not-done'] as const).map((id) => ({ id, name: STATUS_NAMES[id] }));
  if (mark?.option) actions.push({ id: 'rechoose', name: 'Correggi la scelta' });
  actions.push({ id: 'note', name: 'Aggiungi una nota' });
  const action = (actions.find(({ id }) => id === draft.action) ?? actions[0]!).id;
  const text = draft.text.trim();
  const chooses = action === 'done' || action === 'rechoose';

  const save = run(async () => {
    const happened = action === 'untick' ? undefined : readWhen(draft.when);
    const note = { kind: 'note', ...key, ...written(text, draft.personal), happened } as const;
    if (action === 'untick') {
      await session.record({
        kind: 'correction',
        amends: mark!.seq,
        change: 'retract',
        reason: text || undefined,
      });
    } else if (action === 'note') {
      if (!text) throw new Error('Scrivi la nota.');
      await session.record(note);
    } else if (chooses) {
      if (options.length > 0 && !draft.option) throw new Error('Scegli una delle alternative.');
      if (mark) {
        if (draft.option === mark.option) throw new Error("È la scelta già registrata. Scegline un'altra.");
        // Nothing is withdrawn unless what replaces it will be accepted.
        if (happened && happened.at > Date.now())
          throw new Error("L'ora del fatto è nel futuro. Controlla ora e data.");
        await session.record({
          kind: 'correction',
          amends: mark.seq,
          change: 'retract',
          reason: 'Scelta corretta',
        });
      }
      await session.record({
        kind: 'step',
        ...key,
        status: 'done',
        option: draft.option || undefined,
        happened,
      });
      if (text && !mark) await session.record(note);
    } else {
      await session.record({ kind: 'step', ...key, status: action, reason: text, happened });
    }
    clear();
    onClose();
  });

  const takesNote = action === 'note' || action === 'done';
  const optional = action === 'done' || action === 'untick';
  return (
    <Dialog title="Passo" onClose={onClose}>
      <p>
        <strong>{step.text}</strong>
        <span class="hint">
          {citation(step.source)}.{' '}
          {mark && `${STATUS_NAMES[mark.status]} ${formatStamp(timeOf(state, mark))}, ${mark.operator}.`}
        </span>
      </p>
      {!state.closed && (
        <form onSubmit={save}>
          <Choices
            legend="Che cosa registri?"
            value={action}
            options={actions}
            onChange={(id) => update({ action: id })}
          />
          {chooses && options.length > 0 && (
            <Choices
              legend="Alternativa"
              value={draft.option}
              options={options}
              onChange={(option) => update({ option })}
            />
          )}
          {action !== 'rechoose' && (
            <TextField
              label={takesNote ? 'Nota' : 'Motivo'}
              hint={
                action === 'untick'
                  ? 'Facoltativo. La voce originale resta nel diario, annullata.'
                  : optional
                    ? 'Facoltativa'
                    : undefined
              }
              rows={2}
              value={draft.text}
              onInput={(value) => update({ text: value, begunAt: draft.text ? draft.begunAt : Date.now() })}
            />
          )}
          {takesNote && (
            <Check checked={draft.personal} onChange={(personal) => update({ personal })}>
              Contiene dati personali
            </Check>
          )}
          {action !== 'untick' && (
            <When
              begunAt={text ? draft.begunAt : 0}
              value={draft.when}
              onChange={(when) => update({ when })}
            />
          )}
          <ErrorText>{error}</ErrorText>
          <div class="actions">
            <button class="button primary">Registra</button>
          </div>
        </form>
      )}
      {terms.size > 0 && (
        <dl class="terms">
          {[...terms].map(({ term, meaning }) => (
            <div>
              <dt>{term}</dt> <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      )}
    </Dialog>
  );
}
