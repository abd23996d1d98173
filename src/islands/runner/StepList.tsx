import { Fragment, type JSX } from 'preact';
import { listName } from '../../diary/describe.ts';
import { earlierSteps, nextStep, progressOf } from '../../diary/steps.ts';
import type { PlanData } from '../../plan/types.ts';
import type { Session } from '../../storage/session.ts';
import { Callout } from '../shared/Callout.tsx';
import type { Show } from './panel.ts';
import { Shortcuts } from './Shortcuts.tsx';
import { StepRow } from './StepRow.tsx';

type Props = { session: Session; plan: PlanData | null | undefined; whole: boolean; show: Show };

/** About a screenful, counted in steps and their parts. */
const FIRST_LINES = 12;

/** The checklist in force, then every step touched in an earlier phase or variant. */
export function StepList({ session, plan, whole, show }: Props): JSX.Element | null {
  const { state } = session;
  const list = state.current;
  if (!list) return null;
  const rows = list.steps.map((step) => ({ list, step, progress: progressOf(state, list.phase, step) }));
  const open = rows.filter(({ progress }) => progress.status === 'open');
  const next = nextStep(rows);
  const earlier = whole ? earlierSteps(state) : [];

  let lines = 0;
  const drawn = whole
    ? rows
    : rows.filter(({ step }) => (lines += 1 + step.parts.length) - step.parts.length <= FIRST_LINES);

  const asides = (before: string | null): JSX.Element[] =>
    list.asides
      .filter((aside) => aside.before === before)
      .map((aside) => (
        <Callout kind={aside.kind}>
          {aside.text}
          <Shortcuts passages={[aside]} />
        </Callout>
      ));

  return (
    <>
      <section aria-label="Checklist" key={`${list.phase}/${list.variant}`}>
        {!list.involved && (
          <p class="notice">
            <strong>Questo ruolo non è interessato</strong> ({listName(list)}). Puoi scrivere nel diario o
            cambiare fase.
          </p>
        )}
        {drawn.map((row, index) => (
          <Fragment key={row.step.id}>
            {asides(row.step.id)}
            {row.step.group && row.step.group !== rows[index - 1]?.step.group && (
              <h2 class="group">{row.step.group}</h2>
            )}
            <StepRow
              {...row}
              session={session}
              plan={plan}
              isNext={row === next && !state.closed}
              show={show}
            />
          </Fragment>
        ))}
        {whole && asides(null)}
        {whole && list.involved && (
          <p class={`notice list-end tone-${open.length > 0 ? 'neutral' : 'ok'}`}>
            <strong>
              {open.length > 0
                ? `Passi da segnare: ${open.length} su ${rows.length}.`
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
