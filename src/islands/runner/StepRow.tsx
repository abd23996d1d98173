import { Component, type JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { answerTo } from '../../diary/conditions.ts';
import { STATUS_NAMES } from '../../diary/describe.ts';
import { keyOf, textOf } from '../../diary/state.ts';
import { isWaiting, type PlacedStep } from '../../diary/steps.ts';
import type { EntryOf } from '../../diary/types.ts';
import { APPLIES_OR_NOT, hasOwnCondition } from '../../plan/conditions.ts';
import { citation } from '../../plan/refs.ts';
import type { Part, PlanData } from '../../plan/types.ts';
import type { Session } from '../../storage/session.ts';
import { targetText } from '../shared/targetText.ts';
import { Answers, recordedText } from './Answers.tsx';
import { Aside } from './Aside.tsx';
import type { Show } from './panel.ts';
import { Shortcuts } from './Shortcuts.tsx';
import { Tick } from './Tick.tsx';
import { foldDetails } from './useFolding.ts';
import { ValueField } from './ValueField.tsx';

type Props = PlacedStep & {
  session: Session;
  plan: PlanData | null | undefined;
  isNext?: boolean;
  /** For a step of an earlier phase: what was recorded, without the instructions. */
  brief?: boolean;
  show: Show;
};

const FOLDABLE: Part['kind'][] = ['detail', 'target', 'note', 'reading'];

function waitingText({ added, applicability }: PlacedStep['progress'], isNext?: boolean): string {
  if (applicability === 'ruled-out') return 'Non ricorre';
  if (added.length > 0) return 'Da completare';
  if (applicability === 'undecided') return isNext ? 'Prossimo, se ricorre' : 'Solo se ricorre';
  return isNext ? 'Prossimo' : 'Da fare';
}

function StepView({ list, step, progress, session, plan, isNext, brief, show }: Props): JSX.Element {
  const { state } = session;
  const { mark, status, items, applicability } = progress;
  const key = { phase: list.phase, step: step.id };
  const disabled = !!state.closed;
  const more = (): void => show({ name: 'step', phase: list.phase, step });
  const tick = (detail?: { item?: string; option?: string }) => (): Promise<void> =>
    session.record({ kind: 'step', ...key, status: 'done', ...detail });
  const settled = (entry: EntryOf<'step'>): string =>
    recordedText(session, entry, STATUS_NAMES[entry.status]);
  const hasOptions = step.parts.some(({ kind }) => kind === 'option');
  const waiting = waitingText(progress, isNext);
  const answer = answerTo(state, list.phase, step.id);
  const isFinished = !isWaiting(progress);

  // A step found finished starts folded. One finished here waits until it is out of sight: see `useFolding`.
  const row = useRef<HTMLDivElement>(null);
  const isNew = !row.current;
  useLayoutEffect(() => {
    if (isNew && isFinished) foldDetails(row.current!);
    else delete row.current!.dataset.folded;
  }, [isFinished]);
  const unfold = (): void => {
    row.current!.dataset.folded = 'no';
    // The button goes, and the keyboard must not lose its place with it.
    row.current!.querySelector<HTMLElement>('.more')!.focus({ preventScroll: true });
  };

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
            onBlocked={() =>
              show(
                entry?.item
                  ? { name: 'entry', seq: entry.seq }
                  : {
                      name: 'step',
                      phase: list.phase,
                      step,
                      option: !entry && part.kind === 'option' ? part.id : undefined,
                    },
              )
            }
          />
        )
      );
    }
    if (brief) return false;
    if (part.kind === 'target') return <p class="detail">{targetText(part)}</p>;
    return part.kind === 'detail' ? (
      <p class="detail">{part.text}</p>
    ) : (
      <Aside kind={part.kind}>{part.text}</Aside>
    );
  };

  return (
    <div
      ref={row}
      class={`step is-${status} is-${applicability}${isFinished ? ' is-finished' : ''}${isNext ? ' is-next' : ''}`}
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
              : answer?.answer === 'no'
                ? `${recordedText(session, answer, waiting)} · ${answer.operator}`
                : `${waiting}${hasOptions && !isFinished ? ': scegli una' : ''} · ${citation(step.source)}`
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
        {!brief && hasOwnCondition(step) && (
          <Answers
            session={session}
            phase={list.phase}
            question={{
              id: step.id,
              answers: APPLIES_OR_NOT.filter(({ id }) => id === 'no' || !step.optional),
            }}
            chosen={answer}
            onBlocked={mark && more}
            show={show}
          />
        )}
        {!brief && step.parts.some(({ kind }) => FOLDABLE.includes(kind)) && (
          <button class="unfold" onClick={unfold}>
            Mostra i dettagli
          </button>
        )}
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

  #signature({ session: { state, saved }, list, step, progress, isNext, plan }: Props): string {
    const key = keyOf({ phase: list.phase, step: step.id });
    const entries = [...(state.byStep.get(key) ?? []), ...(state.cases.get(key) ?? [])];
    const versions = entries.map(({ seq, id }) => [id, seq > saved, state.corrections.get(seq)?.length]);
    return [
      versions,
      progress.applicability,
      list.variant,
      state.openings.length,
      isNext,
      !plan,
      !state.closed,
    ].join();
  }

  override shouldComponentUpdate(next: Props): boolean {
    return this.#signature(next) !== this.#drawn;
  }

  override render(): JSX.Element {
    this.#drawn = this.#signature(this.props);
    return <StepView {...this.props} />;
  }
}
