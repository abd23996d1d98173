import { Fragment, type JSX } from 'preact';
import { currentSteps, tallyOf } from '../../diary/checklist-progress.ts';
import { listName } from '../../diary/describe.ts';
import { earlierSteps, nextStep } from '../../diary/steps.ts';
import type { PlanData } from '../../plan/types.ts';
import type { Session } from '../../storage/session.ts';
import type { Show } from './panel.ts';
import { StepRow } from './StepRow.tsx';
import { Steps } from './Steps.tsx';
import { useFolding } from './useFolding.ts';

type Props = {
  session: Session;
  plan: PlanData | null | undefined;
  whole: boolean;
  show: Show;
  /** Which step is marked as next. A simulation goes by its script. */
  pickNext?: typeof nextStep;
};

/** About a screenful, counted in steps and their parts. */
const FIRST_LINES = 12;

/** The checklist in force, then every step touched in an earlier phase or variant. */
export function StepList({ session, plan, whole, show, pickNext = nextStep }: Props): JSX.Element | null {
  useFolding();
  const { state } = session;
  const list = state.current;
  if (!list) return null;
  const rows = currentSteps(state);
  const { settled, total } = tallyOf(state, rows);
  const earlier = whole ? earlierSteps(state) : [];

  let lines = 0;
  const drawn = whole
    ? rows
    : rows.filter(({ step }) => (lines += 1 + step.parts.length) - step.parts.length <= FIRST_LINES);

  return (
    <>
      <section aria-label="Checklist" key={`${list.phase}/${list.variant}`}>
        {!list.involved && (
          <p class="notice">
            <strong>Questo ruolo non è interessato</strong> ({listName(list)}). Puoi scrivere nel diario o
            cambiare fase.
          </p>
        )}
        <Steps
          session={session}
          plan={plan}
          list={list}
          rows={drawn}
          next={state.closed ? undefined : pickNext(rows)}
          whole={whole}
          show={show}
        />
        {whole && list.involved && (
          <p class={`notice list-end tone-${settled < total ? 'neutral' : 'ok'}`}>
            <strong>
              {settled < total
                ? `Passi da segnare: ${total - settled} su ${total}.`
                : 'Checklist completata.'}
            </strong>
            <span class="source">
              Fonte: {list.source} ({list.planVersion}). Prevale il documento ufficiale.
            </span>
          </p>
        )}
      </section>
      {whole && !state.closed && (
        <div class="actions">
          <button class="button" onClick={() => show({ name: 'phase' })}>
            Passa a un'altra fase
          </button>
          <button class="button" onClick={() => show({ name: 'close' })}>
            Chiudi il diario
          </button>
        </div>
      )}
      {earlier.length > 0 && (
        <section aria-labelledby="earlier">
          <h2 id="earlier">Passi già segnati</h2>
          {earlier.map((row, index) => (
            <Fragment key={`${row.list.phase}/${row.step.id}`}>
              {row.list !== earlier[index - 1]?.list && <h3 class="group">{listName(row.list)}</h3>}
              <StepRow {...row} session={session} plan={plan} brief show={show} />
            </Fragment>
          ))}
        </section>
      )}
    </>
  );
}
