import { Component, type JSX } from 'preact';
import { STATUS_NAMES } from '../../diary/describe.ts';
import { keyOf, textOf, timeOf } from '../../diary/state.ts';
import type { PlacedStep } from '../../diary/steps.ts';
import { formatNear, stampAt } from '../../base/time.ts';
import type { EntryOf } from '../../diary/types.ts';
import { citation } from '../../plan/refs.ts';
import type { Part, PlanData } from '../../plan/types.ts';
import type { Session } from '../../storage/session.ts';
import { Callout } from '../shared/Callout.tsx';
import { targetText } from '../shared/targetText.ts';
import type { Show } from './panel.ts';
import { Shortcuts } from './Shortcuts.tsx';
import { Tick } from './Tick.tsx';
import { ValueField } from './ValueField.tsx';

type Props = PlacedStep & {
  session: Session;
  plan: PlanData | null | undefined;
  isNext?: boolean;
  /** For a step of an earlier phase: what was recorded, without the instructions. */
  brief?: boolean;
  show: Show;
};

function StepView({ list, step, progress, session, plan, isNext, brief, show }: Props): JSX.Element {
  const { state } = session;
  const { mark, status, items } = progress;
  const key = { phase: list.phase, step: step.id };
  const disabled = !!state.closed;
  const more = (): void => show({ name: 'step', phase: list.phase, step });
  const tick = (detail?: { item?: string; option?: string }) => (): Promise<void> =>
    session.record({ kind: 'step', ...key, status: 'done', ...detail });
  const settled = (entry: EntryOf<'step'>): string =>
    `${entry.seq > session.saved ? 'NON SALVATO' : STATUS_NAMES[entry.status]} ${formatNear(timeOf(state, entry), stampAt(Date.now()))}`;
  const hasOptions = step.parts.some(({ kind }) => kind === 'option');
  const waiting = progress.added.length > 0 ? 'Da completare' : isNext ? 'Prossimo' : 'Da fare';

  const view = (part: Part): JSX.Element | false => {
    if (part.kind === 'value') {
      const entry = progress.values.get(part.id);
      return (!brief || !!entry) && <ValueField session={session} at={key} part={part} entry={entry} />;
    }
    if (part.kind === 'item' || part.kind === 'option') {
      const entry = part.kind === 'item' ? items.get(part.id) : mark?.option === part.id ? mark : undefined;
      return (
        (!brief || (!!entry && (entry !== mark || part.kind === 'option'))) && (
          <Tick
            text={part.text}
            group={part.kind === 'option' ? keyOf(key) : undefined}
            checked={!!entry}
            disabled={disabled}
            status={entry && settled(entry)}
            blocked={!!(entry ?? mark)}
            onTick={tick({ [part.kind]: part.id })}
            onBlocked={() => (entry?.item ? show({ name: 'entry', seq: entry.seq }) : more())}
          />
        )
      );
    }
    if (brief) return false;
    if (part.kind === 'target') return <p class="detail">{targetText(part)}</p>;
    return part.kind === 'detail' ? (
      <p class="detail">{part.text}</p>
    ) : (
      <Callout kind={part.kind}>{part.text}</Callout>
    );
  };

  return (
    <div
      class={`step is-${status}${isNext ? ' is-next' : ''}`}
      data-step={keyOf(key)}
      role="group"
      aria-label={step.text}
    >
      <div class="step-head">
        <Tick
          text={step.text}
          checked={status === 'done'}
          disabled={disabled}
          status={
            mark
              ? `${settled(mark)} · ${mark.operator}`
              : `${waiting}${hasOptions ? ': scegli una' : ''} · ${citation(step.source)}`
          }
          blocked={!!mark || hasOptions}
          onTick={tick()}
          onBlocked={more}
        />
        <button class="more" aria-label={`Altro: ${step.text}`} onClick={more}>
          Altro
        </button>
      </div>
      <div class="step-parts">
        {step.parts.map(view)}
        {mark?.reason && <p class="written">Motivo: {mark.reason}</p>}
        {progress.notes.map((note) => (
          <p class="written">Nota: {textOf(state, note)}</p>
        ))}
        {!brief && (
          <Shortcuts passages={[step, ...step.parts]}>
            {step.forms?.map((form) => {
              const title = (state.forms.get(form)?.definition ?? plan?.forms.find(({ id }) => id === form))
                ?.title;
              return (
                <button class="button" onClick={() => show({ name: 'forms', form })}>
                  Apri: {title ?? 'modulo'}
                </button>
              );
            })}
          </Shortcuts>
        )}
      </div>
    </div>
  );
}

/** Draws a step again only when something about it has changed, so a tick costs one row. */
export class StepRow extends Component<Props> {
  #drawn = '';

  #signature({ session: { state, saved }, list, step, isNext, plan }: Props): string {
    const entries = state.byStep.get(keyOf({ phase: list.phase, step: step.id })) ?? [];
    const versions = entries.map(({ seq, id }) => [id, seq > saved, state.corrections.get(seq)?.length]);
    return [versions, list.variant, state.openings.length, isNext, !plan, !state.closed].join();
  }

  override shouldComponentUpdate(next: Props): boolean {
    return this.#signature(next) !== this.#drawn;
  }

  override render(): JSX.Element {
    this.#drawn = this.#signature(this.props);
    return <StepView {...this.props} />;
  }
}
