import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo } from 'preact/hooks';
import { formatDuration } from '../../base/time.ts';
import { MODE_BANNERS } from '../../diary/mode.ts';
import { attemptOf, attemptsAt, comparison, type Attempt } from '../../drill/practice/attempts.ts';
import { poolOf } from '../../drill/practice/alternatives.ts';
import { reviewOf } from '../../drill/practice/review.ts';
import { routes } from '../../plan/routes.ts';
import type { PlanData } from '../../plan/types.ts';
import { href } from '../../site/href.ts';
import { keepAttempt, loadAttempts } from '../../storage/practice.ts';
import { changeProgress } from '../../storage/quiz.ts';
import { withMissedSteps } from '../../study/quiz/missed-steps.ts';
import { useFocus } from '../quiz/useFocus.ts';
import { ErrorText } from '../shared/fields.tsx';
import { settle } from '../shared/tapGuard.ts';
import { useAction } from '../shared/useAction.ts';
import { AttemptList } from './AttemptList.tsx';
import { Faults } from './Faults.tsx';
import { startGame, type Game, type Library } from './load.ts';

type Props = { game: Game; schedule: Library['schedule']; onStart: (game: Game) => void };

function keep(plan: PlanData, attempt: Attempt, review: Library['schedule']): void {
  // Ending before any step was called for is no attempt.
  if (attempt.total === 0 || !keepAttempt(plan.id, attempt) || attempt.missed.length === 0) return;
  const { questions } = poolOf(plan);
  changeProgress(plan.id, (progress) =>
    withMissedSteps(progress, attempt.missed, { questions, review, now: Date.now() }),
  );
}

/** The personal debrief of a closed simulation. */
export function Result({ game: { part, session }, schedule, onStart }: Props): JSX.Element {
  const { plan, scenario, role } = part;
  const { review, attempt, earlier } = useMemo(() => {
    const review = reviewOf(part, session.state);
    const attempt = attemptOf(session.state, review);
    const earlier = attemptsAt(loadAttempts(plan.id), attempt).filter(
      ({ began }) => began.at < attempt.began.at,
    );
    return { review, attempt, earlier };
  }, []);
  const heading = useFocus<HTMLHeadingElement>();
  const { run, error } = useAction();
  useEffect(() => keep(plan, attempt, schedule), []);
  useLayoutEffect(() => {
    scrollTo(0, 0);
    settle();
  }, []);

  const { guided, right, total, complete, missed, late, wrong } = attempt;
  const isClean = complete && right === total;
  // A clean guided run leads on to playing from memory.
  const modes = guided && isClean ? [false, true] : [guided, !guided];
  const counts = [
    { name: 'Mancati', count: missed.length, tone: 'danger' },
    { name: 'In ritardo', count: late.length, tone: 'warning' },
    { name: 'Registrati male', count: wrong.length, tone: 'warning' },
  ];
  return (
    <div class="practice-result">
      <p class="mode mode-simulazione">{MODE_BANNERS.simulazione}</p>
      <h1 ref={heading} tabIndex={-1}>
        Il tuo debriefing
      </h1>
      <p class="source">
        {scenario.name} · {session.state.header.role.name} · {guided ? 'guidata' : 'a memoria'} · evento di{' '}
        {formatDuration(review.seconds)}
      </p>
      <p class={`notice score tone-${isClean ? 'ok' : 'neutral'}`}>
        <strong>
          {right} su {total}
        </strong>{' '}
        passi senza errori. {!complete && 'Hai terminato prima della fine: contano i passi richiesti fin lì.'}
        {comparison(attempt, earlier)}
      </p>
      <p class="standing">
        {counts.map(({ name, count, tone }) => (
          <span key={name} class={`tone-${count > 0 ? tone : 'ok'}`}>
            <b>{count}</b> {name}
          </span>
        ))}
      </p>
      <div class="actions">
        {modes.map((mode, index) => (
          <button
            class={index === 0 ? 'button primary' : 'button'}
            onClick={run(async () => onStart(await startGame(part, mode)))}
          >
            {mode === guided ? 'Riprova' : mode ? 'Prova con la checklist' : 'Prova a memoria'}
          </button>
        ))}
      </div>
      <ErrorText>{error}</ErrorText>
      <Faults part={part} review={review} previous={earlier[0]} />
      {missed.length > 0 && (
        <p class="notice">
          I passi mancati aprono il tuo prossimo quiz.{' '}
          <a href={href(`${routes.quiz(plan.id)}?ruolo=${role}`)}>Ripassali ora</a>
        </p>
      )}
      <AttemptList attempt={attempt} earlier={earlier} />
      <div class="actions">
        <a class="button" href={href(`${routes.practice(plan.id)}?ruolo=${role}`)}>
          Cambia scenario o ruolo
        </a>
        <a class="button quiet" href={href(routes.diary(session.slot))}>
          Leggi o esporta il diario
        </a>
      </div>
    </div>
  );
}
